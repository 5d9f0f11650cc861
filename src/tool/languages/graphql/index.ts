import type { EnumValueDefinitionNode } from 'graphql';
import { describeMembers, type PlainMember } from '../../model/members.js';
import { addEnum, emptyReading } from '../../model/reading.js';
import { unknowable } from '../constants.js';
import type { Language } from '../language.js';
import { extendDefinitions } from './extensions.js';
import type { EnumPart } from './parts.js';

function memberOf({ name, description, directives }: EnumValueDefinitionNode): PlainMember {
  const mark = directives?.find((directive) => directive.name.value === 'deprecated');
  const reason = mark?.arguments?.find((argument) => argument.name.value === 'reason')?.value;
  const attributes = {
    ...(description?.value && { description: description.value }),
    ...(mark && { deprecated: (reason?.kind === 'StringValue' && reason.value) || true }),
  };
  return { name: name.value, attributes: Object.keys(attributes).length ? attributes : undefined };
}

export const graphql: Language = {
  name: 'graphql',
  extensions: ['graphql', 'gql', 'graphqls'],
  async readFiles(paths, files) {
    const reading = emptyReading();
    const parts: EnumPart[][] = [];
    for (const path of paths) {
      const text = files.textOf(path) ?? '';
      if (!/\benum\b/.test(text)) continue;
      const { partsOf } = await import('./parts.js');
      parts.push(partsOf(text, path, files.labelOf(path), reading));
    }
    for (const { name, place, values, doubt } of extendDefinitions(parts.flat()))
      addEnum(reading, { name, place, language: 'graphql', holdsOnly: 'text', stored: 'names' }, () => ({
        description: doubt ? unknowable(doubt) : describeMembers(name, values.map(memberOf), { kind: 'str' }),
      }));
    return reading;
  },
};
