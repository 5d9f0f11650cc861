// Each library's own way to do each operation. A library is left out of what it cannot do.

import { BitField } from '@sapphire/bitfield';
import NodeEnum, { type Item } from 'enum';
import { Enum as EnumPlus } from 'enum-plus';
import { Enumify } from 'enumify';
import FlowEnum from 'flow-enums-runtime';
import { $enum } from 'ts-enum-util';
import * as v from 'valibot';
import { z } from 'zod';
import { Flag, IntEnum, IntFlag, StrEnum } from '../dist/esm/index.js';

/** `prepare` turns an input into what the operation takes, before the clock starts. */
export type Operation = ((input: never) => unknown) & { prepare?: (input: never) => unknown };
export type Operations = Record<string, Operation>;
export type Members = Record<string, string | number>;
type Contenders<Given> = Record<string, (members: Given) => Operations>;
type Result = { issues?: unknown; value?: unknown };

const hasStrings = (members: Members): boolean => typeof members.M0 === 'string';

export const lookups: Contenders<Members> = {
  enumerant(members) {
    const E = hasStrings(members)
      ? StrEnum('E', members as Record<string, string>)
      : IntEnum('E', members as Record<string, number>);
    const { $is } = E;
    return {
      $is: (input) => E.$is(input),
      '$is, detached': (input) => $is(input),
      $from: (input) => E.$from(input),
      $tryFrom: (input) => E.$tryFrom(input),
      $nameOf: (input) => E.$nameOf(input),
      $fromName: (input) => E.$fromName(input),
      validate: (input) => (E['~standard'].validate(input) as Result).issues === undefined,
      'E.RED': (input) => input === E.M1,
    };
  },
  'ts-enum-util'(members) {
    const E = $enum(members);
    return {
      $is: (input) => E.isValue(input),
      $from: (input) => E.asValueOrThrow(input),
      $tryFrom: (input) => E.asValueOrDefault(input),
      $nameOf: (input) => E.getKeyOrThrow(input),
      $fromName: (input) => E.getValueOrThrow(input),
    };
  },
  'flow-enums-runtime'(members) {
    const E = FlowEnum(members);
    return {
      $is: (input) => E.isValid(input),
      $from: (input) => E.cast(input),
      $tryFrom: (input) => E.cast(input),
      $nameOf: (input) => E.getName(input),
    };
  },
  'enum-plus'(members) {
    const E = EnumPlus(members);
    return {
      $is: (input) => E.has(input),
      $from: (input) => (E.findBy('value', input) as { value: unknown } | undefined)?.value,
      $nameOf: (input) => E.key(input),
      $fromName: (input) => (E.named as Record<string, { value: unknown }>)[input]?.value,
    };
  },
  enumify(members) {
    class E extends Enumify {
      value: unknown;
    }
    for (const [name, value] of Object.entries(members))
      Object.assign(E, { [name]: Object.assign(new E(), { value }) });
    E.closeEnum();
    return { $fromName: (input) => (E.enumValueOf(input) as E).value };
  },
  enum(members): Operations {
    const E = new NodeEnum(members);
    const $fromName = (input: never): unknown => E.get(input)?.value;
    // It takes any string for a name, so it cannot look up string values.
    if (hasStrings(members)) return { $fromName };
    return {
      $fromName,
      $is: (input) => E.isDefined(input),
      $from: (input) => E.get(input)?.value,
      $nameOf: (input) => E.get(input)?.key,
    };
  },
  zod(members) {
    const E = z.enum(members);
    return {
      $is: (input) => E.safeParse(input).success,
      $from: (input) => E.parse(input),
      validate: (input) => (E['~standard'].validate(input) as Result).issues === undefined,
    };
  },
  valibot(members) {
    const E = v.enum(members);

    return {
      $is: (input) => v.is(E, input),
      $from: (input) => v.parse(E, input),
      validate: (input) => (E['~standard'].validate(input) as Result).issues === undefined,
    };
  },
  'by hand'(members) {
    const values = new Set<unknown>(Object.values(members));
    const byName = new Map(Object.entries(members));
    const names = new Map(Object.entries(members).map(([name, value]) => [value, name]));
    const plain = Object.fromEntries(byName);
    return {
      $is: (input) => values.has(input),
      $from: (input) => (values.has(input) ? input : undefined),
      $tryFrom: (input) => (values.has(input) ? input : undefined),
      $nameOf: (input) => names.get(input),
      $fromName: (input) => byName.get(input),
      'E.RED': (input) => input === plain.M1,
    };
  },
};

function onObjects<Made>(prepare: (bits: number) => Made, run: (flags: Made) => unknown): Operation {
  return Object.assign(run, { prepare });
}

/** Inputs are bits. `wanted` is one bit, because `enum` can only test for any of several. */
export const flags: Contenders<Record<string, number>> = {
  enumerant(members) {
    const [Bits, E] = [IntFlag('E', members), Flag('E', members)];
    const wanted = E.$from(4);
    return {
      'IntFlag.$hasAll': (bits) => Bits.$hasAll(bits, 4),
      'Flag hasAll': onObjects(E.$from, (flags) => flags.hasAll(wanted)),
      'Flag union': onObjects(E.$from, (flags) => flags.union(wanted).value),
    };
  },
  enum(members) {
    const E = new NodeEnum(members);
    const itemOf = (bits: number): Item => E.get(bits) as Item;
    const wanted = itemOf(4);
    return {
      'Flag hasAll': onObjects(itemOf, (flags) => flags.has(wanted)),
      'Flag union': onObjects(itemOf, (flags) => itemOf(flags.value | wanted.value).value),
    };
  },
  '@sapphire/bitfield'(members) {
    const E = new BitField(members);
    return { 'IntFlag.$hasAll': (bits) => E.has(bits, 4) };
  },
  'by hand': () => ({ 'IntFlag.$hasAll': (bits: number) => (bits & 4) === 4 }),
};

export const definitions: Contenders<Members> = {
  enumerant: () => ({ define: (members: Record<string, number>) => IntEnum('E', members).$size }),
  'enum-plus': () => ({ define: (members: Members) => EnumPlus(members).items.length }),
};
