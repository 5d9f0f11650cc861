// Enums that calls of this library define.

import type { Node } from '@babel/types';
import { isEnum, tableOf } from '../../../../core/table-of.js';
import { clip, show } from '../../../../core/text.js';
import { describeEnum } from '../../../../schema/describe.js';
import type { AnyEnum } from '../../../../types/enum.js';
import { Unknowable } from '../../../model/reading.js';
import { unknowable } from '../../constants.js';
import type { Call } from '../names/nested.js';
import { propertiesOf, referentOf } from '../names/references.js';
import { type Binding, bindingFor } from '../names/scope.js';
import type { Doc } from '../syntax/doc-comments.js';
import { unwrap } from '../syntax/nodes.js';
import type { Evaluation } from '../values/evaluate.js';
import { DOCUMENTED, isDefiner, isDeriver, LEFT_OUT, libraryNameAt } from '../values/library.js';
import type { Described, Found } from './found.js';

/** What `work` gives, or `undefined` if only running could tell. */
export function ifKnowable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknowable) return undefined;
    throw error;
  }
}

type Notes = { [DOCUMENTED]?: (keyof Doc)[]; [LEFT_OUT]?: string };

function describeMade(made: AnyEnum, name: string): Described {
  const notes = tableOf(made, 'describeEnum').rows.map(({ name, attributes = {} }) => {
    const { [DOCUMENTED]: documented = [], [LEFT_OUT]: leftOut } = attributes as Notes;
    return { member: name, documented, leftOut };
  });
  const annotated = notes.flatMap(({ member, documented }) =>
    documented.map((attribute) => ({ member, attribute })),
  );
  const lacking = notes.find(({ leftOut }) => leftOut);
  return {
    description: { ...describeEnum(made), name },
    ...(annotated.length > 0 && { annotated }),
    ...(lacking && {
      notSerializable: `${clip(name)}: the attribute ${show(lacking.leftOut)} of ${show(lacking.member)} is not a constant.`,
    }),
  };
}

/** The name in a call's text, for an enum that cannot be made. */
function writtenNameOf({ node, scope }: Call, { evaluate, follow }: Evaluation): string | undefined {
  const definer = libraryNameAt({ node: node.callee, scope }, follow) ?? '';
  const argument = node.arguments[definer === 'extend' || definer === 'Enumeration' ? 1 : 0];
  if (!argument) return undefined;
  const term = { node: unwrap(argument), scope };
  if (isDeriver(definer) && term.node.type === 'CallExpression')
    return writtenNameOf(term as Call, { evaluate, follow });
  const source = definer === 'Enumeration' ? propertiesOf(bindingFor(term)).get('name') : term;
  const name = source && ifKnowable(() => evaluate(source));
  return typeof name === 'string' && name ? name : undefined;
}

/** `owners` has the binding that each call initialises. */
export function libraryEnums(calls: Call[], owners: Map<Node, Binding>, evaluation: Evaluation): Found[] {
  const bases = new Set<Node>();
  return calls.flatMap((call): Found[] => {
    const { node, scope, ownName, nearestName } = call;
    const definer = libraryNameAt({ node: node.callee, scope }, evaluation.follow) ?? '';
    if (!isDefiner(definer)) return [];
    // `allowUnknown(StrEnum(...))` is one enum, and a subset that is only passed on is none.
    const [base] = node.arguments;
    const hasNamedBase = isDeriver(definer) && Boolean(base && referentOf({ node: base, scope }));
    const borrowsName = hasNamedBase && definer !== 'extend';
    if (isDeriver(definer) && base) bases.add(unwrap(base));
    if (bases.has(node) || (borrowsName && !ownName)) return [];

    const owner = owners.get(node);
    const make = (): unknown => evaluation.evaluate(owner?.isVariable === false ? owner : call);
    const made = ifKnowable(make);
    return [
      {
        at: owner ?? call,
        identities: [node],
        ownName: owner?.name ?? ownName ?? nearestName ?? 'default',
        holders: [],
        givenName: isEnum(made) ? made.$name : writtenNameOf(call, evaluation),
        library: { borrowsName },
        describe(name) {
          const value = made ?? make();
          return isEnum(value) ? describeMade(value, name) : unknowable('it makes several enums');
        },
      },
    ];
  });
}
