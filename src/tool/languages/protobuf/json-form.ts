// How protobuf's JSON writes an enum, which a file can change without touching a name or a number.

import type { Enum, ITokenizerHandle, ReflectionObject } from 'protobufjs';
import type { Facts } from '../../model/declaration.js';

/** A file is proto2 unless its first statement says otherwise. */
export function isProto2(tokens: ITokenizerHandle): boolean {
  const [keyword, , , version] = [tokens.next(), tokens.next(), tokens.next(), tokens.next()];
  return keyword !== 'edition' && !(keyword === 'syntax' && version === 'proto3');
}

/** The nearest `features.json_format`. protobufjs copies the file's own to its top-level declarations. */
function formatOf(node: ReflectionObject | null): unknown {
  return node ? (node.options?.features?.json_format ?? formatOf(node.parent)) : undefined;
}

export function jsonFormOf(node: Enum, isInProto2: boolean): Facts['jsonForm'] {
  const names = Object.entries(node.valuesOptions ?? {}).flatMap(([name, options]) =>
    Object.entries(options ?? {})
      .filter(([option]) => option.endsWith('enumvalue.json).string'))
      .map(([, jsonName]): [string, string] => [name, String(jsonName)]),
  );
  return { isBestEffort: isInProto2 || formatOf(node) === 'LEGACY_BEST_EFFORT', names };
}
