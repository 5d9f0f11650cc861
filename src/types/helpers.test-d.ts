import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  type AnyEnum,
  alias,
  Enum,
  Enumeration,
  type EnumMember,
  Flag,
  IntEnum,
  IntFlag,
  type Member,
  member,
  type Name,
  StrEnum,
  unique,
  type Value,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

const Status = StrEnum('Status', {
  DRAFT: member('draft', { color: 'grey', valueAliases: ['new'] }),
  DONE: member('done', { color: 'green' }),
  FINISHED: alias('DONE'),
});
type Status = Member<typeof Status>;
declare const status: Status;
declare const input: unknown;

type([...Status]).toEqualTypeOf<Status[]>();
type(['draft'].map(Status.$from)).toEqualTypeOf<Status[]>();
type(Status.$tryParse(input)).toEqualTypeOf<Status | undefined>();
type(Status.$nameOf(status)).toEqualTypeOf<'DRAFT' | 'DONE'>();
type(Status.$entry(status).color).toEqualTypeOf<'grey' | 'green'>();
type(Status.$entry(Status.DONE).color).toEqualTypeOf<'green'>();
type(Status.$aliases.FINISHED).toEqualTypeOf<'DRAFT' | 'DONE'>();
if (Status.$is(input)) type(input).toEqualTypeOf<Status>();
if (Status.$hasName(input)) type(input).toEqualTypeOf<'DRAFT' | 'DONE' | 'FINISHED'>();
if (Status.$hasValue(input)) type(input).toEqualTypeOf<Status | 'new'>();
// @ts-expect-error not a member
Status.$nameOf('other');

// $match
type(Status.$match(status, { DRAFT: (draft) => draft, DONE: () => 1 })).toEqualTypeOf<'draft' | number>();
type(Status.$match(status, { DRAFT: () => 1, $else: (other) => other })).toEqualTypeOf<Status | number>();
// @ts-expect-error DONE has no case
Status.$match(status, { DRAFT: () => 1 });
// @ts-expect-error DONE has no case
Status.$match(status, { DRAFT: (draft) => draft });
// @ts-expect-error a misspelt case
Status.$match(status, { DRAFT: () => 1, DNOE: () => 1, $else: () => 2 });
// @ts-expect-error an alias is never called
Status.$match(status, { DRAFT: () => 1, FINISHED: () => 1, $else: () => 2 });

// Object members
const Planet = Enum(
  'Planet',
  {
    EARTH: { mass: 5.976e24, radius: 6.37814e6 },
    MARS: member({ mass: 6.421e23, radius: 3.3972e6 }, { moons: 2 }),
  },
  {
    methods: {
      get gravity(): number {
        type(this.name).toEqualTypeOf<'EARTH' | 'MARS'>();
        return (6.673e-11 * this.value.mass) / this.value.radius ** 2;
      },
      weight(mass: number) {
        return mass * this.gravity;
      },
    },
    statics: {
      home() {
        return this.EARTH;
      },
    },
    key: (value) => value.mass,
    missing: () => 'EARTH',
    verify: [unique, (checked) => checked.$size > 0],
  },
);
declare const planet: Member<typeof Planet>;
type(Planet.EARTH.weight(1)).toEqualTypeOf<number>();
type(Planet.home().name).toEqualTypeOf<'EARTH'>();
type(Planet.home().gravity).toEqualTypeOf<number>();
type(Planet.$toJSON(planet)).toEqualTypeOf<'EARTH' | 'MARS'>();
if (input instanceof Planet) type(input).toEqualTypeOf<Member<typeof Planet>>();
switch (planet.name) {
  case 'MARS':
    type(planet.moons).toEqualTypeOf<2>();
    break;
  case 'EARTH':
    break;
  default:
    type(planet).toBeNever();
}

const shared = {
  shout(this: EnumMember): string {
    return this.name.toUpperCase();
  },
};
const Color = Enum('Color', ['RED'], { methods: shared });
const Paint = Enum('Paint', ['RED'], { methods: shared, json: 'name' });
type(Color.RED.shout()).toEqualTypeOf<string>();
type(Color.RED.toJSON()).toEqualTypeOf<1>();
type(Paint.RED.toJSON()).toEqualTypeOf<'RED'>();
type(IntEnum('E', { A: 5n }).$toJSON(5n)).toEqualTypeOf<'5'>();
type(Enum('A', ['X']).X).not.toExtend<Member<ReturnType<typeof other>>>();
const other = () => Enum('B', ['X']);
// @ts-expect-error a member is not its value
Color.$nameOf(1);

// Flags
const Perm = IntFlag('Perm', { R: 4, W: 2, X: 1, RW: alias('R', 'W'), NONE: 0, ALL: 7 });
type<Name<typeof Perm>>().toEqualTypeOf<'R' | 'W' | 'X'>();
type<Value<typeof Perm>>().toEqualTypeOf<1 | 2 | 4>();
type<Member<typeof Perm>>().toEqualTypeOf<number>();
type(Perm.RW).toEqualTypeOf<number>();
type(Perm.ALL).toEqualTypeOf<7>();
type(Perm.$split(Perm.R | Perm.W)).toEqualTypeOf<(1 | 2 | 4)[]>();
const Wide = IntFlag('Wide', ['A', 'B'], { start: 1n });
type(Wide.$union(Wide.A, Wide.B)).toEqualTypeOf<bigint>();
// @ts-expect-error numbers and bigints do not mix
Wide.$hasAll(1, Wide.A);

const Day = Flag('Day', ['SAT', 'SUN', ['WEEKEND', alias('SAT', 'SUN')]], {
  methods: {
    get isBusy(): boolean {
      return this.size > 1;
    },
  },
  statics: {
    free() {
      return this.$none;
    },
  },
});
const Mood = Flag('Mood', ['CALM'], { boundary: 'eject' });
let days: Member<typeof Day> = Day.SAT;
days = days.union(Day.SUN, Day.WEEKEND).complement();
days = Day.free();
type(Day.SUN.value).toEqualTypeOf<2>();
type(Day.SAT.union(Day.SUN).isBusy).toEqualTypeOf<boolean>();
type(Day.$split(days).map((day) => day.name)).toEqualTypeOf<('SAT' | 'SUN')[]>();
type(Day.$from(3)).toEqualTypeOf<Member<typeof Day>>();
type(Mood.$from(3)).toEqualTypeOf<Member<typeof Mood> | number>();
// @ts-expect-error another enum's member
days = Mood.CALM;
// @ts-expect-error another enum's member
Day.SAT.union(Mood.CALM);
// @ts-expect-error a Flag is no number
Day.SAT | Day.SUN;

// Any enum
function first<M>(choices: AnyEnum<M>): M | undefined {
  return choices.$at(0);
}
type(first(Status)).toEqualTypeOf<Status | undefined>();
type(first(Day)).toEqualTypeOf<Member<typeof Day> | undefined>();
export const all: AnyEnum[] = [
  Status,
  Planet,
  Perm,
  Day,
  Mood,
  Enumeration(['A']),
  StrEnum('E', [] as string[]),
];
export function wrap<T extends string>(names: T[]) {
  return StrEnum('Wrapped', names);
}

// Standard Schema
type(Planet).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
type<StandardSchemaV1.InferInput<typeof Status>>().toEqualTypeOf<Status | 'new'>();
type<StandardSchemaV1.InferOutput<typeof Color>>().toEqualTypeOf<Member<typeof Color>>();
type<StandardSchemaV1.InferInput<typeof Color>>().toEqualTypeOf<Member<typeof Color> | 1>();
