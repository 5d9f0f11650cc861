import {
  alias,
  auto,
  autoHash,
  autoName,
  constantsOf,
  Enum,
  Enumeration,
  entriesOf,
  extend,
  Flag,
  IntEnum,
  IntFlag,
  type Member,
  type Name,
  omit,
  pick,
  rowsOf,
  StrEnum,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

const Color = Enum('Color', ['RED', ['GREEN', 19], ['BLUE', 8], ['CRIMSON', alias('RED')]], {
  methods: { shout: (): string => '!' },
  statics: { answer: (): number => 42 },
});
const More = extend(Color, 'More', ['PINK', ['SCARLET', 1], ['LIME', alias('GREEN')]], {
  methods: {
    twice(): string {
      return this.shout() + this.name;
    },
  },
});
type<Name<typeof More>>().toEqualTypeOf<'RED' | 'GREEN' | 'BLUE' | 'PINK'>();
type(More.PINK.value).toEqualTypeOf<20>();
type(More.RED).toEqualTypeOf(Color.RED);
type(More.SCARLET).toEqualTypeOf(Color.RED);
type(More.LIME).toEqualTypeOf(Color.GREEN);
type([More.PINK.shout(), More.PINK.twice(), More.answer()] as const).toEqualTypeOf<
  readonly [string, string, number]
>();
type<Member<typeof Color>>().toExtend<Member<typeof More>>();
type(More.PINK).not.toExtend<Member<typeof Color>>();
type(extend(More, 'Most', 'GREY').GREY.value).toEqualTypeOf<21>();
// @ts-expect-error the base's members do not gain methods
More.RED.twice();

type(extend(StrEnum('S', ['A']), 'T', { B: auto() }).$values).toEqualTypeOf<readonly ('a' | 'b')[]>();
type(extend(StrEnum('S', ['A'], { auto: autoName }), 'T', ['B']).B).toEqualTypeOf<'B'>();
type(extend(IntEnum('I', ['A'], { auto: autoHash }), 'J', ['B']).B).toEqualTypeOf<number>();
type(extend(IntEnum('I', [], { start: 7n }), 'J', ['B']).B).toEqualTypeOf<7n>();
type(extend(IntFlag('F', { A: 1, MASK: 15 }), 'G', ['B']).B).toEqualTypeOf<16>();
type(extend(Enumeration(['A']), 'G', ['B']).B).toEqualTypeOf<number>();
type(extend(IntEnum('I', [] as string[]), 'J', ['B']).B).toEqualTypeOf<number | undefined>();
// @ts-expect-error a number in a StrEnum
extend(StrEnum('S', ['A']), 'T', { B: 1 });

const Warm = pick(Color, ['CRIMSON']);
type<Member<typeof Warm>>().toEqualTypeOf<typeof Color.RED>();
type(Warm.CRIMSON).toEqualTypeOf(Color.RED);
type<Name<ReturnType<typeof cool>>>().toEqualTypeOf<'GREEN' | 'BLUE'>();
const cool = () => omit(Color, ['RED']);
type(pick(More, ['RED']).RED).toEqualTypeOf(Color.RED);
type(pick(Color, [] as string[]).RED).toEqualTypeOf<typeof Color.RED | undefined>();
type(pick(StrEnum('S', [] as string[]), ['A']).A).toEqualTypeOf<string>();
type(omit(StrEnum('S', [] as string[]), ['A']).B).toEqualTypeOf<string | undefined>();
// @ts-expect-error an alias goes with its member
cool().CRIMSON;
// @ts-expect-error no such member
pick(Color, ['PINK']);

const Perm = Flag('Perm', ['R', 'W', 'X', ['RW', alias('R', 'W')], ['ALL', 7]]);
const Admin = extend(Perm, 'Admin', ['OWN']);
type(Admin.OWN.value).toEqualTypeOf<8>();
export const mixed: Member<typeof Admin>[] = [Admin.R.union(Admin.OWN), Admin.OWN.union(Perm.R), Perm.RW];
export const plain: Member<typeof Perm>[] = [Admin.R, Admin.R.union(Admin.W), pick(Perm, ['RW']).RW];
type(Admin.OWN).not.toExtend<Member<typeof Perm>>();
type(omit(Perm, ['X']).ALL).toBeNullable();
// @ts-expect-error a combination goes with any of its members
omit(Perm, ['W']).RW;

declare const signals: { SIGINT: number; SIGHUP: number };
type(IntEnum('Signal', constantsOf(signals, /^SIG/)).SIGINT).toEqualTypeOf<number | undefined>();
declare const rows: { id: number; code: string; title: string | null }[];
type(IntEnum('Role', rowsOf(rows, { name: 'code', value: 'id', label: 'title' })).X).toEqualTypeOf<
  number | undefined
>();
type(StrEnum('Role', rowsOf(rows, { name: (row) => row.code, value: (row) => row.code })).X).toEqualTypeOf<
  string | undefined
>();
type(StrEnum('Role', rowsOf(rows, { name: 'code' })).$from('')).toEqualTypeOf<string>();
type(IntEnum('Copy', entriesOf({ A: 1 })).A).toEqualTypeOf<number | undefined>();
// @ts-expect-error no such column
rowsOf(rows, { name: 'nope' });
