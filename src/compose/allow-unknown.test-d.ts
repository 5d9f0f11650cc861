import {
  type AnyEnum,
  allowUnknown,
  Enum,
  extend,
  IntEnum,
  type Member,
  member,
  omit,
  StrEnum,
  type UnknownInteger,
  type UnknownString,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

const Status = StrEnum('Status', {
  DRAFT: member('draft', { label: () => 'Draft', tone: 'grey' }),
  DONE: member('done', { label: undefined, tone: 'green' }),
});
type Status = Member<typeof Status>;
type(Status.$entry(Status.DRAFT).label).toEqualTypeOf<string>();
type(Status.$entry(Status.DONE).label).toEqualTypeOf<string>();
type(Enum('E', { A: member(1, { label: () => 'a' }) }).A.label).toEqualTypeOf<string>();
// @ts-expect-error a label is text
member(1, { label: () => 1 });

const Wire = allowUnknown(Status);
type Wire = Member<typeof Wire>;
const status = Wire.$from('archived');
type<Wire>().toEqualTypeOf<Status | UnknownString>();
type(status).toEqualTypeOf<Wire>();
type(Wire.$toJSON(status)).toExtend<string>();
type(Wire.$parse('done')).toEqualTypeOf<Status>();
type([...Wire]).toEqualTypeOf<Status[]>();
type(Wire.$entry(status).tone).toEqualTypeOf<'grey' | 'green' | undefined>();
type(Wire.$entry(Wire.DONE).tone).toEqualTypeOf<'green'>();
type(Wire.$nameOf(status)).toEqualTypeOf<string>();
if (Wire.$is(status)) type(status).toEqualTypeOf<Status>();
else type(status).toEqualTypeOf<UnknownString>();
switch (status) {
  case 'draft':
  case 'done':
    type(status).toEqualTypeOf<Status>();
    break;
  // @ts-expect-error a mistyped literal
  case 'dnoe':
    break;
  default:
    type(status).not.toBeNever();
}
// @ts-expect-error a mistyped literal
export const mistyped: Wire = 'dnoe';
// @ts-expect-error the closed enum does not take it
Status.$nameOf(status);
type(Wire.$match(status, { DRAFT: () => 1, $else: (other) => other })).toEqualTypeOf<Wire | number>();
// @ts-expect-error $else is required
Wire.$match(status, { DRAFT: () => 1, DONE: () => 2 });

type(extend(Wire, 'More', ['X']).$from('')).toEqualTypeOf<Wire | 'x'>();
type(omit(Wire, ['DONE']).$from('')).toEqualTypeOf<'draft' | UnknownString>();
type(allowUnknown(IntEnum('L', ['A'])).$from(2)).toEqualTypeOf<1 | UnknownInteger>();
type(allowUnknown(IntEnum('L', { A: 1n })).$from(2n)).toEqualTypeOf<1n | UnknownInteger<bigint>>();
// @ts-expect-error a mistyped literal
allowUnknown(IntEnum('L', ['A'])).$from(2) === 3;
export const all: [AnyEnum, AnyEnum<Wire>, AnyEnum] = [Wire, Wire, allowUnknown(Wire as AnyEnum)];
// @ts-expect-error members that are objects cannot be unknown
allowUnknown(Enum('E', ['A']));
