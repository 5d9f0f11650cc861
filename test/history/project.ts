// A project's enums as plain data, and the edits that people make to them.

import {
  alias,
  allowUnknown,
  auto,
  describeEnum,
  Enum,
  Enumeration,
  Flag,
  IntEnum,
  IntFlag,
  member,
  StrEnum,
} from 'enumerant';
import fc from 'fast-check';

const NAMES = [...'ABCDEF'];
const KINDS = {
  int: IntEnum,
  'int-flag': IntFlag,
  flag: Flag,
  enum: Enum,
  str: StrEnum,
  enumeration: (name, members, options) => Enumeration(members, { ...options, name }),
};
const BOUNDARIES = ['strict', 'conform', 'eject', 'keep'];

export const isFlags = (kind) => kind.endsWith('flag');
const pick = (list, number) => list[number % list.length];

/** Values are small numbers, which each kind takes in its own way, so that edits often collide. */
function valueIn(kind, number) {
  if (kind === 'str') return `v${number}`;
  return isFlags(kind) ? 2 ** (number - 1) : number;
}

/** Throws if the edits have made a definition that the library refuses. */
export function define({ name, kind, members, boundary, json, isOpen }) {
  const pairs = members.map(({ name: key, number, bits, targets, moved }) => {
    const value = targets ? alias(...targets) : number ? valueIn(kind, number) : (bits ?? auto());
    return [key, moved ? member(value, { valueAliases: moved.map((old) => valueIn(kind, old)) }) : value];
  });
  const options = {
    ...(isFlags(kind) && { boundary }),
    ...((kind === 'enum' || kind === 'flag') && { json }),
  };
  const closed = KINDS[kind](name, pairs, options);
  return isOpen && (kind === 'int' || kind === 'str') ? allowUnknown(closed) : closed;
}

/** The project's one source. `code` has all that an enum can; `lists` and a `table` leave their kind unsaid. */
export function sourceOf({ form, enums }) {
  const listed = ({ members }) => members.filter(({ targets, bits }) => !targets && !bits);
  if (form === 'code')
    return [
      'code.json',
      JSON.stringify({ format: 'enumerant/1', enums: enums.map(define).map(describeEnum) }),
    ];
  if (form === 'lists') {
    const lists = enums.map((one) => [one.name, listed(one).map(({ name }) => name)]);
    return ['lists.json', JSON.stringify(Object.fromEntries(lists))];
  }
  const [only] = enums;
  const rows = listed(only).map(({ name, number }) => `${name},${number ? valueIn(only.kind, number) : ''}`);
  return [`${only.name}.csv`, ['name,value', ...rows].join('\n')];
}

const unusedName = ({ members }, x) =>
  pick(
    NAMES.filter((name) => members.every((one) => one.name !== name)),
    x,
  );
const numberOf = (x) => 1 + (x % 6);

/** Each takes the enum, one of its members, two arbitrary numbers and the project. */
const EDITS = {
  append: (E, _, x) => E.members.push({ name: unusedName(E, x) }),
  insert: (E, _, x, y) => E.members.splice(y % E.members.length, 0, { name: unusedName(E, x) }),
  addNumbered: (E, _, x, y) => E.members.push({ name: unusedName(E, x), number: numberOf(y) }),
  remove: (E, one) => E.members.length > 1 && E.members.splice(E.members.indexOf(one), 1),
  rename: (E, one, x) => Object.assign(one, { name: unusedName(E, x) }),
  renameWithAlias(E, one, x) {
    const name = unusedName(E, x);
    E.members.push({ name: one.name, targets: [name] });
    one.name = name;
  },
  addAlias: (E, one, x) => E.members.push({ name: unusedName(E, x), targets: [one.name] }),
  addCombination: (E, one, x, y) =>
    E.members.push({ name: unusedName(E, x), targets: [one.name, pick(E.members, y).name] }),
  retarget: (E, one, x) => one.targets?.splice(0, 1, pick(E.members, x).name),
  revalue: (_, one, x) => Object.assign(one, { number: numberOf(x) }),
  moveKeepingValue: (E, one, x) =>
    Object.assign(one, { moved: [one.number ?? E.members.indexOf(one) + 1], number: numberOf(x) }),
  addValueAlias: (_, one, x) => Object.assign(one, { moved: [...(one.moved ?? []), numberOf(x)] }),
  dropValueAliases: (_, one) => Object.assign(one, { moved: undefined }),
  swap(E, one, x) {
    const other = pick(E.members, x);
    [one.name, other.name] = [other.name, one.name];
  },
  reverse: (E) => E.members.reverse(),
  kind: (E, _, x, __, { form }) => form === 'code' && Object.assign(E, { kind: pick(Object.keys(KINDS), x) }),
  boundary: (E, _, x) => Object.assign(E, { boundary: pick(BOUNDARIES, x) }),
  json: (E) => Object.assign(E, { json: E.json ? undefined : 'name' }),
  allowUnknown: (E) => Object.assign(E, { isOpen: !E.isOpen }),
  renameEnum: (E) => Object.assign(E, { name: E.name.endsWith('s') ? E.name.slice(0, -1) : `${E.name}s` }),
  dropOrRestoreEnum(...[, , , , project]) {
    if (project.form !== 'table')
      project.enums[1]
        ? project.spare.push(project.enums.pop())
        : project.enums.push(...project.spare.splice(0));
  },
  becomeLists(...[, , , , project]) {
    if (project.form === 'code' && project.canBecomeLists) project.form = 'lists';
  },
};

export function edited(project, edits) {
  const copy = structuredClone(project);
  for (const [edit, which, at, x, y] of edits) {
    // Most edits go to the first enum, so that they build on each other.
    const E = which ? copy.enums[0] : copy.enums.at(-1);
    EDITS[edit](E, pick(E.members, at), x, y, copy);
  }
  return copy;
}

const small = fc.nat(11);
const edit = fc.tuple(
  fc.constantFrom(...Object.keys(EDITS), 'append', 'remove'),
  fc.nat(3),
  small,
  small,
  small,
);

/** The edits of each commit, and whether its commands are told of an enum's new name. */
export const commits = fc.array(fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.boolean()), {
  minLength: 6,
  maxLength: 12,
});

export const projects = fc
  .record({
    form: fc.constantFrom('code', 'code', 'code', 'lists', 'table'),
    kind: fc.constantFrom(...Object.keys(KINDS), 'flag'),
    boundary: fc.constantFrom(...BOUNDARIES),
    json: fc.constantFrom(undefined, 'name'),
    isOpen: fc.boolean(),
    isNumbered: fc.boolean(),
    hasExtras: fc.boolean(),
  })
  .map(({ form, kind, isNumbered, hasExtras, ...options }) => {
    const enumOf = (name, names) => ({
      name,
      kind: form !== 'code' && (kind === 'enumeration' || kind === 'str') ? 'int' : kind,
      members: [...names].map((key, at) => ({ name: key, number: isNumbered ? at + 1 : undefined })),
      ...options,
    });
    const enums = [enumOf('Size', 'ABC'), enumOf('Tone', 'DE')];
    if (hasExtras && form === 'code') {
      enums[0].members[0].moved = [4];
      enums[0].members.push(isFlags(kind) ? { name: 'AB', bits: 3 } : { name: 'AB', targets: ['A'] });
    }
    return { form, enums: form === 'table' ? enums.slice(0, 1) : enums, spare: [] };
  });
