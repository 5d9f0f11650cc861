// Places where a type once said one thing while the program did another.

import {
  type AnyEnum,
  alias,
  auto,
  autoHash,
  Enum,
  Enumeration,
  extend,
  Flag,
  IntEnum,
  IntFlag,
  type LoadedEnum,
  type Member,
  omit,
  pick,
  StrEnum,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

// A guard's false branch keeps every type that can reach it
const Bits = IntFlag('Bits', ['R', 'W']);
const Role = StrEnum('Role', [] as string[]);
const Status = StrEnum('Status', { DRAFT: 'draft', DONE: 'done' });
const Perm = Flag('Perm', ['R', 'W']);
declare const loaded: LoadedEnum;

export const guards = [
  // @ts-expect-error 8 is a number, and no member
  (x: number | string) => (Bits.$is(x) ? 0 : x.toUpperCase()),
  // @ts-expect-error the same
  (x: number | string) => (Bits.$hasValue(x) ? 0 : x.toUpperCase()),
  (x: number | string) => (Bits.$is(x) ? x.toFixed() : type(x).toEqualTypeOf<number | string>()),
  (x: 1 | 8) => Bits.$is(x) || type(x).toEqualTypeOf<1 | 8>(),
  (x: unknown) => Bits.$is(x) && type(x).toEqualTypeOf<number>(),
  (s: string) => (Role.$is(s) ? type(s).toEqualTypeOf<string>() : s.trim()),
  (s: string) => Role.$hasName(s) || s.trim(),
  (s: string) => loaded.$is(s) || loaded.$hasName(s) || loaded.$hasValue(s) || s.trim(),
  (p: Member<typeof Perm>) => pick(Perm, ['R']).$is(p) || p.name,
  (p: Member<typeof Perm>) => p instanceof pick(Perm, ['R']) || p.name,
  (p: Member<typeof Perm> | string) => Perm.$is(p) || p.trim(),
  (s: 'draft' | 'other') => Status.$is(s) || type(s).toEqualTypeOf<'other'>(),
  (x: unknown) =>
    Enum('E', { A: 'a' }, { key: (v) => v.toLowerCase() }).$hasValue(x) && type(x).toEqualTypeOf<string>(),
  (x: number | null) => {
    let bits = Bits.$is(x) ? x : Bits.$none;
    bits = 2;
    return bits;
  },
];
export const kept: number[] = (['a', 1] as unknown[]).filter(Bits.$is);
(['a', 1] as (string | number)[]).filter(Bits.$is).push(2);
type(['a'].filter(Status.$is)).toEqualTypeOf<Member<typeof Status>[]>();

// Object.values and Object.entries
type(Object.values(Status)).toEqualTypeOf<('draft' | 'done')[]>();
type(Object.entries(Bits)).toEqualTypeOf<[string, 1 | 2][]>();
type(Object.values(Perm)).toEqualTypeOf<(typeof Perm.R | typeof Perm.W)[]>();
type(Object.values({ a: 1 })).toEqualTypeOf<number[]>();
type([{ a: 1 }].map(Object.values)[0]?.[0]).toBeAny();
type(Object.values(new Date())[0]).toBeAny();

// Values
type(extend(IntEnum('F', { A: 1n }), 'G', 'B=4').B).toEqualTypeOf<4n>();
type(IntFlag('F', { A: 1, B: 2 ** 31 }, { start: 1n }).$values).toEqualTypeOf<readonly bigint[]>();
type(Enum('E', ['A', 'B'], { auto: autoHash }).B.name).toEqualTypeOf<'B'>();
type(Enum('I', { LOW: 1, MAX: Infinity }).LOW.toJSON()).toEqualTypeOf<1 | 'LOW'>();
type(Enum('I', { A: 5n, B: '5' }).A.toJSON()).toEqualTypeOf<'5' | 'A'>();
type(Enum('I', { A: auto() }).A.toJSON()).toEqualTypeOf<number>();

// Names that share a value, or an object
const Twins = IntEnum('T', { A: 1, B: 1, C: 2 });
// @ts-expect-error B goes with A
omit(Twins, ['A']).B;
type(pick(Twins, ['B']).A).toEqualTypeOf<1>();
type([Twins.$record.B, Twins.$record.C] as const).toEqualTypeOf<readonly [1 | undefined, 2]>();
type(extend(Perm, 'M', { RW: alias('R', 'W') }).RW.name).toEqualTypeOf<string>();

// Functions over any enum
const read = <M>(choices: AnyEnum<M>, input: unknown): M => choices.$from(input);
const values = <M, V>(choices: AnyEnum<M, V>): V[] => choices.$entries.map((entry) => entry.value);
export const narrow = <M>(choices: AnyEnum<M>, x: string | number): M | undefined =>
  choices.$is(x) ? x : undefined;
export const only = <M>(choices: AnyEnum<M>, inputs: unknown[]): M[] => inputs.filter(choices.$is);
type(read(Status, '')).toEqualTypeOf<'draft' | 'done'>();
type(read(Bits, '')).toEqualTypeOf<number>();
type(values(Enum('E', ['A', 'B']))).toEqualTypeOf<(1 | 2)[]>();
export const all: AnyEnum[] = [Enumeration([['A', null]]), Twins, loaded];
export function wrap<T extends string>(names: T[], input: unknown): AnyEnum | false {
  const Wrapped = StrEnum('Wrapped', names);
  return Wrapped.$is(input) && Wrapped;
}

// Statics and `missing`
const Level = IntEnum('Level', ['LOW', 'HIGH'], {
  statics: {
    top() {
      return this.HIGH;
    },
  },
  missing: () => 1,
});
type(Level.top()).toEqualTypeOf<2>();
type(pick(Level, ['HIGH']).top()).toEqualTypeOf<2>();
type(extend(Level, 'L', [], { statics: { n: 2 } }).n).toEqualTypeOf<number>();
type(StrEnum('S', ['A'], { statics: { n: (): number => 1 } }).n()).toEqualTypeOf<number>();
type(
  IntFlag('S', ['A'], {
    statics: {
      none() {
        return this.$none;
      },
    },
  }).none(),
).toEqualTypeOf<number>();
const Color = Enum('Color', ['RED'], { missing: (): unknown => Color.RED });
type(Color.RED.name).toEqualTypeOf<'RED'>();
