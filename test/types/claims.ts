// What an enum did when it ran, written as claims that compile unless a type rules it out.

import { NAMES } from './definitions.js';

export const CLAIM_TYPES = `
/** A property that the type lacks, or that only some of a union have, cannot mislead. */
type At<T, Key> = Key extends keyof T ? T[Key] : unknown;
type In<T, Key> = [T] extends [undefined] ? never : At<NonNullable<T>, Key>;
type Result<T> = [T] extends [(...args: never) => infer Returned] ? Returned : unknown;
type Allows<Typed, Actual extends (0 extends 1 & Typed ? never : Typed)> = Actual;`;

const PROBES = [0, 1, 2, 3, 64, 1024, 1n, 64n, 'a', 'b', 'A', 'B', 'zz', true, null];

/** Undefined for what has no literal type. */
function literalOf(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (value === undefined) return 'undefined';
  return Object(value) === value || value === Infinity ? undefined : JSON.stringify(value);
}

/** The type must allow the value, or for an object member each of its parts. */
function allows(type, value) {
  if (!value?.$enumName)
    return literalOf(value) ? [`{ type _ = Allows<${type}, ${literalOf(value)}>; }`] : [];
  return [
    ...['name', 'value', 'label', '$enumName'].flatMap((key) => allows(`In<${type}, '${key}'>`, value[key])),
    ...allows(`Result<In<${type}, 'toJSON'>>`, value.toJSON()),
  ];
}

/** Whichever way a guard goes, the input's type there must still hold the input. */
function guardClaims(E, name) {
  return ['$is', '$hasName', '$hasValue'].flatMap((guard) =>
    PROBES.map((probe, at) => {
      const [text, not] = [literalOf(probe), E[guard](probe) ? '' : '!'];
      const inputs = [
        'unknown',
        text,
        `${text} | symbol`,
        `${probe === null ? text : typeof probe} | symbol`,
      ];
      const input = inputs[(at + E.$size) % inputs.length];
      return `(x: ${input}) => { if (${not}${name}.${guard}(x)) { type _ = Allows<typeof x, ${text}>; } };`;
    }),
  );
}

export function claimsOf(E, name) {
  const type = `typeof ${name}`;
  const returned = (helper) => `Result<${type}['${helper}']>`;
  const found = PROBES.map(E.$tryFrom).filter((one) => one !== undefined && (E.$is(one) || E.$union));
  return [
    ...NAMES.flatMap((key) => allows(`At<${type}, '${key}'>`, E[key])),
    ...NAMES.filter((key) => key in E.$record).flatMap((key) =>
      allows(`At<${type}['$record'], '${key}'>`, E.$record[key]),
    ),
    // An index signature promises no key, and `noUncheckedIndexedAccess` says so.
    ...NAMES.filter((key) => key in E && !(key in E.$record)).flatMap((key) =>
      allows(
        `(string extends keyof ${type}['$record'] ? unknown : At<${type}['$record'], '${key}'>)`,
        undefined,
      ),
    ),
    ...[0, 1, 2].flatMap((position) => allows(`At<${type}, ${position}>`, E[position])),
    ...E.$members.flatMap((one) => [
      ...allows(`Member<${type}>`, one),
      ...allows(`Name<${type}>`, E.$nameOf(one)),
      ...allows(`Value<${type}>`, E.$entry(one).value),
      ...allows(`${type}['$entries'][number]['label']`, E.$entry(one).label),
      ...allows(returned('$toJSON'), E.$toJSON(one)),
    ]),
    ...found.flatMap((one) => (one?.$enumName ? [] : allows(returned('$from'), one))),
    ...guardClaims(E, name),
    `${name} satisfies AnyEnum;`,
  ];
}
