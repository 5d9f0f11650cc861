import type { EnumValueDefinitionNode } from 'graphql';
import { parse } from 'graphql/language/parser.js';
import { type Place, placeText } from '../../model/declaration.js';
import { reasonOf } from '../../model/errors.js';
import type { Reading } from '../../model/reading.js';

/** One `enum` or `extend enum`. */
export interface EnumPart {
  name: string;
  path: string;
  place: Place;
  isExtension: boolean;
  values: EnumValueDefinitionNode[];
  /** Why its values are not known. */
  doubt?: string | undefined;
}

/** What a file that does not parse seems to extend. Those enums must not pass as whole. */
function extensionsInDoubt(text: string, path: string, place: Place): EnumPart[] {
  const doubt = `${placeText(place)} extends it, and has a syntax error`;
  return [...text.matchAll(/\bextend\s+enum\s+(\w+)/g)].map(([, name = '']) => ({
    name,
    path,
    place,
    isExtension: true,
    values: [],
    doubt,
  }));
}

/** The parts in one file. A syntax error goes into `reading`. */
export function partsOf(text: string, path: string, file: string, reading: Reading): EnumPart[] {
  try {
    return parse(text).definitions.flatMap((node) => {
      if (node.kind !== 'EnumTypeDefinition' && node.kind !== 'EnumTypeExtension') return [];
      return {
        name: node.name.value,
        path,
        // The node itself starts at its description.
        place: { file, line: node.name.loc?.startToken.line },
        isExtension: node.kind === 'EnumTypeExtension',
        values: [...(node.values ?? [])],
      };
    });
  } catch (error) {
    const place = { file, line: Object(error).locations?.[0]?.line };
    reading.unread.push({
      place,
      reason: reasonOf(error).replace(/^Syntax Error(.*?)\.?$/, 'syntax error$1'),
    });
    return extensionsInDoubt(text, path, place);
  }
}
