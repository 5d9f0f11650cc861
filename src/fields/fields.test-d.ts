import {
  defineEnumField,
  describeEnum,
  Enum,
  EnumeratedValue,
  Enumeration,
  enumerated,
  fromDescription,
  type Member,
  type MemberInput,
  Mode,
} from 'enumerant';
import { expectTypeOf as type } from 'expect-type';

const Color = Enum('Color', ['RED', 'GREEN']);
type Color = Member<typeof Color>;

const cell = EnumeratedValue(Color, 'GREEN');
cell.value = 'RED';
cell.value = 2;
type(cell.value).toEqualTypeOf<Color>();
type(cell.name).toEqualTypeOf<'RED' | 'GREEN'>();
type<MemberInput<typeof Color>>().toEqualTypeOf<Color | 1 | 2 | 'RED' | 'GREEN'>();
// @ts-expect-error no such name
cell.value = 'PINK';

const mode = Mode('started', 'on-hold');
type(mode['on-hold']).toEqualTypeOf<boolean>();
type(Mode(...([] as string[])).anything).toEqualTypeOf<boolean | undefined>();
// @ts-expect-error no such name
mode.$set('done');
// @ts-expect-error read-only
mode.started = true;

class Pen {
  declare color: number;
}
const colors = Enumeration([] as string[]);
defineEnumField(Pen.prototype, 'color', colors, {
  onChange(now) {
    type([this.color, now]).toEqualTypeOf<number[]>();
  },
});
new Pen().color = colors.$fromName('MAGENTA');
type(defineEnumField({ size: 1 }, 'color', Color).color).toEqualTypeOf<Color>();

export class Brush {
  @enumerated(Color) accessor color: Color = Color.RED;
  // @ts-expect-error the property cannot hold a member
  @enumerated(Color) accessor wrong = '';
}

const Loaded = fromDescription(describeEnum(Color));
type(Loaded.RED).toBeUnknown();
type(Loaded.$names).toEqualTypeOf<readonly string[]>();
type(Loaded.$format?.(1)).toEqualTypeOf<string | undefined>();

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: defineEnumField supplies the property
export class Job {}
export interface Job {
  get status(): Mode<'started' | 'done'>;
  set status(name: 'started' | 'done');
}
defineEnumField(Job.prototype, 'status', Mode('started', 'done'), {
  initial: 'done',
  onChange: (name) => type(name).toEqualTypeOf<'started' | 'done'>(),
});
new Job().status = 'done';
type(defineEnumField({}, 'status', mode).status.started).toEqualTypeOf<boolean>();
// @ts-expect-error no such name
defineEnumField({}, 'status', mode, { initial: 'dnoe' });
