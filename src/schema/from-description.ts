import { allowUnknown } from '../compose/allow-unknown.js';
import { refuse } from '../core/errors.js';
import { alias, member } from '../core/markers.js';
import type { Pair } from '../core/table.js';
import { show } from '../core/text.js';
import { Enum } from '../kinds/enum.js';
import { Enumeration } from '../kinds/enumeration.js';
import { Flag } from '../kinds/flag.js';
import { IntEnum } from '../kinds/int-enum.js';
import { IntFlag } from '../kinds/int-flag.js';
import { StrEnum } from '../kinds/str-enum.js';
import type { KindName } from '../types/enum.js';
import type { DescriptionFile, EnumDescription, LoadedEnum } from './description.js';
import { copyJSON } from './json-copy.js';
import { FORMAT, isRecord, untagged } from './tags.js';

type Definer = (name: string, pairs: Pair[], options: object) => LoadedEnum;

/** Each kind by its name in a description. */
export const definers = {
  enum: Enum,
  int: IntEnum,
  str: StrEnum,
  flag: Flag,
  'int-flag': IntFlag,
  enumeration: (name: string, pairs: never, options: object) => Enumeration(pairs, { ...options, name }),
} as unknown as Record<KindName, Definer>;

function fail(problem: string, subject: unknown = 'description'): never {
  return refuse(String(subject), 'BAD_DESCRIPTION', problem);
}

function readMember(described: unknown, enumName: string): Pair {
  if (!isRecord(described)) fail(`${show(described)} is not a member`, enumName);
  const { name, value, alias: target, attributes = {}, ...others } = described;
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) fail(`${show(name)} has the unknown key ${show(unknownKey)}`, enumName);
  if ((value === undefined ? typeof target !== 'string' : target !== undefined) || !isRecord(attributes)) {
    fail(`${show(name)} needs either a value or an alias, and any attributes as an object`, enumName);
  }
  return [name as string, member(value === undefined ? alias(target as string) : value, attributes)];
}

function readEnum(description: unknown): LoadedEnum {
  const untag = (value: unknown): unknown => untagged(value, () => fail('it holds a malformed tag'));
  const data = copyJSON(description, untag, (problem) => fail(`it ${problem}`));
  const {
    format: _,
    name,
    kind,
    members,
    allowUnknown: isOpen = false,
    ...options
  } = isRecord(data) ? data : fail(`${show(data)} is not an object`);
  if (typeof name !== 'string' || !Array.isArray(members)) fail('it needs a name and a list of members');
  if (typeof kind !== 'string' || !Object.hasOwn(definers, kind)) fail(`${show(kind)} is not a kind`, name);
  if (typeof isOpen !== 'boolean') fail(`allowUnknown is ${show(isOpen)}, not true or false`, name);
  // Version 0.1.0 wrote such flags, and their values were numbers all the same.
  const isNarrow =
    members.some((one) => typeof one?.value === 'number') &&
    !members.some((one) => typeof one?.value === 'bigint');
  if (kind.endsWith('flag') && typeof options.start === 'bigint' && isNarrow)
    options.start = Number(options.start);
  const closed = definers[kind as KindName](
    name,
    members.map((one) => readMember(one, name)),
    options,
  );
  return isOpen ? (allowUnknown(closed as never) as LoadedEnum) : closed;
}

/**
 * Makes the enum that `describeEnum` described or, from a description file, all of its enums.
 * The input is validated, so it may come straight from `JSON.parse`.
 */
export function fromDescription(description: EnumDescription): LoadedEnum;
export function fromDescription(file: DescriptionFile): LoadedEnum[];
export function fromDescription(input: unknown): LoadedEnum | LoadedEnum[];
export function fromDescription(input: unknown): LoadedEnum | LoadedEnum[] {
  const { format = FORMAT, enums } = Object(input);
  if (format !== FORMAT)
    refuse('description', 'UNKNOWN_FORMAT', `this version reads ${FORMAT}, not ${show(format)}`);
  if (enums === undefined) return readEnum(input);
  return Array.isArray(enums) ? enums.map(readEnum) : fail('enums must be a list');
}
