// The shapes of the kinds whose members are listed one by one. Those of flags are in flags.ts.

import type { Each, Extra, JsonOf, NamesOf, ValueAliasesOf } from './definition.js';
import type { Entry, KindName } from './enum.js';
import type { ByForm, JsonForm } from './json.js';

/** A label that is a function, or may be absent, reads as the `string` that every entry has. */
type AsRead<Given> =
  Extra<Given, 'label', string> extends string
    ? Given
    : { [Key in keyof Given as Exclude<Key, 'label'>]: Given[Key] };

export type AttributesOf<Extras, Name> = AsRead<Extra<Extra<Extras, 'attributes'>, Name>>;

export type EntriesOf<Values, Extras> =
  NamesOf<Values> extends infer Name
    ? Name extends NamesOf<Values>
      ? Entry<Name, Exclude<Values[Name], undefined>> & AttributesOf<Extras, Name>
      : never
    : never;

export interface BaseShape<Kind extends KindName, EnumName extends string, Values, Extras> {
  kind: Kind;
  enumName: EnumName;
  values: Values;
  extras: Extras;
  name: NamesOf<Values>;
  alias: undefined extends Values[keyof Values]
    ? string
    : NamesOf<Extra<Extras, 'aliases'>> | NamesOf<Extra<Extras, 'combinations'>>;
  value: Each<Values>;
}

interface ListedShape<Kind extends KindName, EnumName extends string, Values, Extras, Named>
  extends BaseShape<Kind, EnumName, Values, Extras> {
  named: Named;
  canonical: Each<Named>;
  member: Each<Named>;
  memberName: NamesOf<Values>;
  found: Each<Named>;
  knownValue: Keyed<Each<Values> | ValueAliasesOf<Extras>, Extras>;
  json: ByForm<JsonForm<Values, Extras>, NamesOf<Values>, JsonOf<Each<Values>>>;
  jsonInput: ByForm<
    JsonForm<Values, Extras>,
    NamesOf<Values> | NamesOf<Extra<Extras, 'aliases'>>,
    JsonOf<Each<Values> | ValueAliasesOf<Extras>>
  >;
}

/** A kind whose members are their own values. */
export interface PlainShape<Kind extends KindName, EnumName extends string, Values, Extras>
  extends ListedShape<Kind, EnumName, Values, Extras, Values> {
  entry: EntriesOf<Values, Extras>;
  memberEntry: EntriesOf<Values, Extras>;
}

/** With the `key` option, any value of the same type may find a member. */
type Keyed<Value, Extras> = 'key' extends keyof Extras ? Widened<Value> : Value;

type Widened<Value> = Value extends string | number | bigint | boolean ? ReturnType<Value['valueOf']> : Value;

/** A member of an `Enum`: a frozen singleton. Bare, it is any such member, for methods that enums share. */
export interface EnumMember<
  EnumName extends string = string,
  Name extends string = string,
  Value = unknown,
  Json = 'value' | 'name',
> extends Entry<Name, Value> {
  /** The name of the enum that defined this member. */
  readonly $enumName: EnumName;
  /** `Color.RED`, unless `methods` replaces it. */
  toString(): string;
  toJSON(): Json extends 'name' ? Name : JsonOf<Value>;
}

/** Keeps the `undefined` of a name that is known only at run time. */
export type AbsentIf<Value> = undefined extends Value ? undefined : never;

/** Whether a name is surely one of the base's. */
export type IsShared<Name, Inherited> = string extends keyof Inherited
  ? false
  : Name extends keyof Inherited
    ? true
    : false;

/** A name known only at run time may be a base's member or the enum's own. */
type ObjectMember<
  EnumName extends string,
  Name,
  Value,
  Form,
  Extras,
  Inherited = Extra<Extras, 'inherited'>,
> = [Name] extends [unknown]
  ?
      | (IsShared<Name, Inherited> extends true
          ? Inherited[Name & keyof Inherited]
          :
              | (EnumMember<EnumName, Name & string, Exclude<Value, undefined>, Form> &
                  AttributesOf<Extras, Name> &
                  Extra<Extras, 'methods'>)
              | (string extends Name | keyof Inherited ? Each<Inherited> : never))
      | AbsentIf<Value>
  : never;

/** Kept this small, because the compiler works through the whole template for every member. */
export type ObjectMembers<EnumName extends string, Values, Extras, Form = JsonForm<Values, Extras>> = {
  [Name in keyof Values]: ObjectMember<EnumName, Name, Values[Name], Form, Extras>;
};

export interface ObjectShape<EnumName extends string, Values, Extras>
  extends ListedShape<'enum', EnumName, Values, Extras, ObjectMembers<EnumName, Values, Extras>> {
  entry: Each<ObjectMembers<EnumName, Values, Extras>>;
  memberEntry: Each<ObjectMembers<EnumName, Values, Extras>>;
}
