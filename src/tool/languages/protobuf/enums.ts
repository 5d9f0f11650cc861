import protobufjs, { type Enum, type ReflectionObject } from 'protobufjs';
import { reasonOf } from '../../model/errors.js';
import { describeMembers, type PlainMember } from '../../model/members.js';
import { addEnum, type Reading } from '../../model/reading.js';
import { unknowable } from '../constants.js';
import { conventionsOf } from './conventions.js';
import { isProto2, jsonFormOf } from './json-form.js';
import { type Outline, outlinesOf } from './outlines.js';
import { reservedFactsOf } from './reserved.js';

interface NestedEnum {
  node: Enum;
  /** Joined to the names of the messages that hold it. */
  name: string;
}

/** In the order of the text. */
function enumsIn(node: ReflectionObject, holders: string): NestedEnum[] {
  if (node instanceof protobufjs.Enum) return [{ node, name: holders + node.name }];
  if (!(node instanceof protobufjs.Namespace)) return [];
  const names = node instanceof protobufjs.Type ? holders + node.name : holders;
  return node.nestedArray.flatMap((inner) => enumsIn(inner, names));
}

function membersOf({ values, comments, valuesOptions }: Enum, { valueNames }: Outline): PlainMember[] {
  return valueNames.map((name) => {
    const value = values[name];
    if (value === undefined) unknowable(`a value cannot be called ${name}`);
    if (value !== (value | 0)) unknowable(`the value of ${name} does not fit in 32 bits`);
    const description = Object.hasOwn(comments, name) && comments[name];
    const isDeprecated = [valuesOptions?.[name] ?? []].flat().some((options) => options.deprecated === true);
    const attributes = { ...(description && { description }), ...(isDeprecated && { deprecated: true }) };
    return { name, value, attributes: description || isDeprecated ? attributes : undefined };
  });
}

function addParseError(error: unknown, text: string, file: string, reading: Reading): void {
  const message = reasonOf(error);
  const [, cause, line] = /^(.*) \(line (\d+)\)$/.exec(message) ?? [];
  if (cause) {
    const reason = `syntax error: ${cause.replace(/^illegal \w+ 'null'/, 'unexpected end of file')}`;
    reading.unread.push({ place: { file, line: Number(line) }, reason });
    return;
  }
  // A broken rule, such as a number used twice, comes with no line, but with the name of its enum or message.
  const holder = / in \w+ \.?(\w+)$/.exec(message)?.[1];
  const offset = holder ? text.search(new RegExp(`\\b(enum|message)\\s+${holder}\\b`)) : -1;
  const place = { file, line: offset < 0 ? undefined : text.slice(0, offset).split('\n').length };
  reading.unread.push({ place, reason: message });
}

/** Adds the enums of one file. Its imports are not needed: an enum refers to nothing. */
export function addEnumsOf(text: string, file: string, reading: Reading): void {
  let enums: NestedEnum[];
  try {
    enums = enumsIn(protobufjs.parse(text, { keepCase: true, alternateCommentMode: true }).root, '');
  } catch (error) {
    addParseError(error, text, file, reading);
    return;
  }
  const isInProto2 = isProto2(protobufjs.tokenize(text, false));
  let next = 0;
  for (const outline of outlinesOf(protobufjs.tokenize(text, false))) {
    const place = { file, line: outline.line };
    if (enums[next]?.node.name !== outline.name) {
      reading.unread.push({ name: outline.name, place, reason: 'the parser did not take it as an enum' });
      continue;
    }
    const { node, name } = enums[next++] as NestedEnum;
    const localName = name === node.name ? undefined : node.name;
    addEnum(reading, { name, localName, place, language: 'protobuf', stored: 'both' }, () => {
      const members = membersOf(node, outline);
      return {
        description: describeMembers(name, members, { kind: 'int' }),
        hasOneIntegerType: true,
        jsonForm: jsonFormOf(node, isInProto2),
        ...conventionsOf(node.name, members),
        ...reservedFactsOf(node.reserved),
      };
    });
  }
  for (const { name } of enums.slice(next))
    reading.unread.push({ name, place: { file }, reason: 'its declaration was not found in the text' });
}
