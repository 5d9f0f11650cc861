// The shapes of the kinds whose members are listed one by one. Those of flags are in flags.ts.

import type { Each, Extra, JsonOf, NamesOf, ValueAliasesOf } from './definition.js';
import type { Entry, KindName } from './enum.js';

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
  alias: string extends NamesOf<Values>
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
  knownValue: Each<Values> | ValueAliasesOf<Extras>;
  json: JsonForm<Values, Extras> extends 'name' ? NamesOf<Values> : JsonOf<Each<Values>>;
  jsonInput: JsonInput<Values, Extras>;
}

/** A kind whose members are their own values. */
export interface PlainShape<Kind extends KindName, EnumName extends string, Values, Extras>
  extends ListedShape<Kind, EnumName, Values, Extras, Values> {
  entry: EntriesOf<Values, Extras>;
  memberEntry: EntriesOf<Values, Extras>;
}

export type JsonForm<Values, Extras> = Extra<
  Extras,
  'json',
  [Each<Values>] extends [string | number | bigint | boolean | null] ? 'value' : 'name'
>;

type JsonInput<Values, Extras> =
  JsonForm<Values, Extras> extends 'name'
    ? NamesOf<Values> | NamesOf<Extra<Extras, 'aliases'>>
    : JsonOf<Each<Values> | ValueAliasesOf<Extras>>;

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

export type ObjectMembers<EnumName extends string, Values, Extras> = {
  [Name in NamesOf<Values>]: Name extends keyof Extra<Extras, 'inherited'>
    ? Extra<Extras, 'inherited'>[Name]
    :
        | (EnumMember<EnumName, Name, Exclude<Values[Name], undefined>, JsonForm<Values, Extras>> &
            AttributesOf<Extras, Name> &
            Extra<Extras, 'methods'>)
        | AbsentIf<Values[Name]>
        | (string extends Name ? Each<Extra<Extras, 'inherited'>> : never);
};

export interface ObjectShape<EnumName extends string, Values, Extras>
  extends ListedShape<'enum', EnumName, Values, Extras, ObjectMembers<EnumName, Values, Extras>> {
  entry: Each<ObjectMembers<EnumName, Values, Extras>>;
  memberEntry: Each<ObjectMembers<EnumName, Values, Extras>>;
}
