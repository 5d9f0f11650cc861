// `enum` declarations, as written or as compiled.

import { clip } from '../../../../core/text.js';
import { Unknowable } from '../../../model/reading.js';
import { unknowable } from '../../constants.js';
import type { Binding } from '../names/scope.js';
import type { Part } from '../values/collections.js';
import type { Evaluate } from '../values/evaluate.js';
import { describeParts, type Found } from './found.js';

function partOf(member: Binding, evaluate: Evaluate): Part {
  try {
    const value = evaluate(member);
    if (typeof value !== 'string' && !Number.isFinite(value))
      unknowable('its value is no string or finite number');
    return [member.name, value, member];
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    return unknowable(error.message.replace(/^its value\b/, () => `the value of ${clip(member.name)}`));
  }
}

export function nativeEnum(binding: Binding, evaluate: Evaluate): Found {
  const { name: ownName, holders, isCompiled, members, problem } = binding;
  return {
    at: binding,
    identities: [binding],
    ownName,
    holders,
    isCompiled,
    // One without members only brands a type, and a file named alone has never given it.
    facts: members?.size || problem ? {} : { isList: true },
    describe(name) {
      if (problem) unknowable(problem);
      const parts = [...(members?.values() ?? [])].map((member) => partOf(member, evaluate));
      return describeParts(name, parts, true);
    },
  };
}
