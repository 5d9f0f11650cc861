import {
  alias,
  auto,
  autoHash,
  autoName,
  autoUnused,
  Enum,
  Enumeration,
  IntEnum,
  IntFlag,
  type Member,
  member,
  type Name,
  StrEnum,
  type Value,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

// Lists
const Status = StrEnum('Status', ['DRAFT', 'ON_HOLD', ['DONE', 'finished']]);
type<Member<typeof Status>>().toEqualTypeOf<'draft' | 'on_hold' | 'finished'>();
type<Value<typeof Status>>().toEqualTypeOf<'draft' | 'on_hold' | 'finished'>();
type<Name<typeof Status>>().toEqualTypeOf<'DRAFT' | 'ON_HOLD' | 'DONE'>();
type(Status.$name).toEqualTypeOf<'Status'>();
type(Status.$record).toEqualTypeOf<{
  readonly DRAFT: 'draft';
  readonly ON_HOLD: 'on_hold';
  readonly DONE: 'finished';
}>();
// @ts-expect-error no such member
Status.NOPE;
// @ts-expect-error members are read-only
Status.DRAFT = 'draft';

type(IntEnum('E', ['A', ['B', 9], 'C']).C).toEqualTypeOf<10>();
type(IntEnum('E', [['A', 199], ['B', 20], 'C']).C).toEqualTypeOf<200>();
type(IntEnum('E', [['A', -1], 'B', 'C']).C).toEqualTypeOf<1>();
type(IntEnum('E', [['A', -100], ['B', -200], 'C']).C).toEqualTypeOf<-99>();
type(IntEnum('E', ['A', ['B', auto()], ['C', member(auto(), { label: 'c' })]]).C).toEqualTypeOf<3>();
type(IntEnum('E', ['A', 'B', ['C', alias('A')], 'D']).D).toEqualTypeOf<3>();
type(IntEnum('E', ['A', 'B'], { start: 0 }).B).toEqualTypeOf<1>();
type(IntEnum('E', [['A', 1], 'B'], { start: 100 }).B).toEqualTypeOf<100>();
type(IntEnum('E', [['A', 500], 'B'], { start: 100 }).B).toEqualTypeOf<501>();
type(IntEnum('E', ['A', 'B'], { start: 9007199254740993n }).B).toEqualTypeOf<9007199254740994n>();
type(IntEnum('E', ['A', ['B', 5n], 'C']).$values).toEqualTypeOf<readonly (1 | 5n | 6n)[]>();
type(Enum('E', [['A', 'text'], 'B']).B.value).toEqualTypeOf<1>();
type(IntFlag('F', ['A', 'B', ['MASK', 255], 'C']).C).toEqualTypeOf<256>();
type(IntFlag('F', [['NONE', 0], 'A']).A).toEqualTypeOf<1>();
type(IntFlag('F', ['A', ['B', 9007199254740992n], 'C']).$values).toEqualTypeOf<
  readonly (1n | 9007199254740992n | 18014398509481984n)[]
>();

// A repeated value is an alias
const Twice = IntEnum('Twice', [['A', 1], ['B', 1], 'C']);
type<Name<typeof Twice>>().toEqualTypeOf<'A' | 'C'>();
type(Twice.B).toEqualTypeOf<1>();
type(
  Enum('E', [
    ['A', 1],
    ['B', 1],
  ]).B.name,
).toEqualTypeOf<'A'>();
type(Enum('E', { A: 1, B: 1, C: '1' }).B.name).toEqualTypeOf<'A' | 'B'>();
type(Enum('E', { A: 1, B: 1, C: '1' }).C.name).toEqualTypeOf<'C'>();

// Strings
const Words = IntEnum('Words', 'GREEN=1, BLUE = 0x08 RED');
type(Words.$record).toEqualTypeOf<{ readonly GREEN: 1; readonly BLUE: 8; readonly RED: 9 }>();
type(
  IntEnum(
    'E',
    `
  A,
	B=0xFF,
  C`,
  ).C,
).toEqualTypeOf<256>();
type(IntEnum('E', 'A=-3 B').B).toEqualTypeOf<-2>();
type(IntFlag('E', 'A=4 B', { start: 1n }).B).toEqualTypeOf<8n>();
type(IntEnum('E', 'A=9007199254740993').A).toEqualTypeOf<9007199254740993n>();
type(StrEnum('E', 'UP DOWN').$values).toEqualTypeOf<readonly ('up' | 'down')[]>();

// Objects
const Mixed = IntEnum('Mixed', {
  A: 5,
  B: auto(),
  C: alias('A'),
  404: 404,
  'on-hold': member(7, { hex: '#fff' }),
});
type<Name<typeof Mixed>>().toEqualTypeOf<'A' | 'B' | '404' | 'on-hold'>();
type(Mixed.B).toEqualTypeOf<number>();
type(Mixed.C).toEqualTypeOf<5>();
type(Mixed[404]).toEqualTypeOf<404>();
type(StrEnum('E', { UP: auto() }).UP).toEqualTypeOf<'up'>();
type(IntEnum('E', { A: auto() }, { start: 1n }).A).toEqualTypeOf<bigint>();
type<Member<ReturnType<typeof empty>>>().toBeNever();
const empty = () => StrEnum('Empty', []);

enum Native {
  Up = 1,
  Down,
}
const FromNative = IntEnum('Native', Native);
type<Name<typeof FromNative>>().toEqualTypeOf<'Up' | 'Down'>();
export const down: [Native.Down, 2] = [FromNative.Down, FromNative.Down];
type(Enum('Native', Native).Up.name).toEqualTypeOf<'Up'>();

// Rules
type(StrEnum('E', ['North'], { auto: autoName }).North).toEqualTypeOf<'North'>();
type(Enum('E', { North: auto() }, { auto: autoName }).North.value).toEqualTypeOf<'North'>();
type(IntEnum('E', ['A'], { auto: autoHash }).A).toEqualTypeOf<number>();
type(IntEnum('E', ['A'], { auto: autoUnused, start: 1n }).A).toEqualTypeOf<bigint>();
type(IntEnum('E', ['A'], { auto: ({ previous }) => (previous.at(-1) ?? 0) + 10 }).A).toEqualTypeOf<number>();
type(StrEnum('E', ['A'], { auto: ({ name }) => `x-${name}` }).A).toExtend<string>();

// What cannot be worked out widens
declare const some: number;
type(IntEnum('E', [['A', some], 'B']).B).toEqualTypeOf<number>();
type(IntEnum('E', ['A'], { start: some }).A).toEqualTypeOf<number>();
type(Enum('E', [['A', 1.5], 'B']).B.value).toEqualTypeOf<number>();

// Names known only at run time
declare const names: string[];
const Loaded = StrEnum('Loaded', names);
type<Name<typeof Loaded>>().toEqualTypeOf<string>();
type<Member<typeof Loaded>>().toEqualTypeOf<string>();
type(Loaded.ANYTHING).toEqualTypeOf<string | undefined>();
type(Loaded.$size).toEqualTypeOf<number>();
type(IntEnum('E', new Map<string, number>()).X).toEqualTypeOf<number | undefined>();
type(IntEnum('E', {} as Record<string, number>).X).toEqualTypeOf<number | undefined>();
type(IntEnum('E', 'A' as string).X).toEqualTypeOf<number | undefined>();
type(IntEnum('E', ['FIRST', ...names]).FIRST).toEqualTypeOf<number | undefined>();
type(IntEnum('E', [] as ('A' | 'B')[]).A).toEqualTypeOf<number | undefined>();
type(IntEnum('E', [some ? 'A' : 'B']).A).toEqualTypeOf<number | undefined>();
type(IntFlag('E', names).X).toEqualTypeOf<number | undefined>();
type(Enum('E', names).X?.value).toEqualTypeOf<number | undefined>();
type(Enum('E', names).$from(1).name).toEqualTypeOf<string>();

// Enumeration
const colors = Enumeration(['CYAN', 'light blue'], { name: 'Colors' });
type(colors['light blue']).toEqualTypeOf<1>();
type(colors[0]).toEqualTypeOf<'CYAN'>();
type(colors[some]).toEqualTypeOf<'CYAN' | 'light blue' | undefined>();
type(colors.$name).toEqualTypeOf<'Colors'>();
type(Enumeration(names)[0]).toEqualTypeOf<string | undefined>();
type(Enumeration(names).$fromName('X')).toEqualTypeOf<number>();
type(Enumeration([['NOW', new Date()]]).NOW).toEqualTypeOf<Date>();

// Reserved names are reached through $fromName only
const Odd = StrEnum('Odd', ['$size', '$ref', 'name']);
type(Odd.$size).toEqualTypeOf<number>();
type(Odd.name).toEqualTypeOf<'name'>();
// @ts-expect-error not a property
Odd.$ref;

// Wrong definitions
// @ts-expect-error a string in an IntEnum
IntEnum('E', { A: 'a' });
// @ts-expect-error a number in a StrEnum
StrEnum('E', [['A', 1]]);
// @ts-expect-error a bare number
IntEnum('E', ['A', 1, 'B']);
// @ts-expect-error undefined is no value
Enum('E', { A: undefined });
// @ts-expect-error methods need object members
IntEnum('E', ['A'], { methods: {} });
// @ts-expect-error only flags have a boundary
Enum('E', ['A'], { boundary: 'keep' });
// @ts-expect-error a hash is no string
StrEnum('E', ['A'], { auto: autoHash });
// @ts-expect-error a label is text
member(1, { label: 1 });
