// Which names share a value. In the object form, types cannot tell which of two names with one value came first.

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** True for `string`, and for a pattern such as `${number}`. */
export type IsPattern<Text extends string> = Record<never, 0> extends Record<Text, 0> ? true : false;

/**
 * A key that two values share if they have one primitive type; `never` for any other type.
 * Without `infer`, an object type reaches the template, on which TypeScript 7.1 panics.
 */
export type TypeKey<Value> = [Value] extends [
  infer Primitive extends string | number | bigint | boolean | null,
]
  ? true extends IsUnion<Value>
    ? never
    : `${Value extends string ? '"' : Value extends bigint ? 'n' : ''}${Primitive}`
  : never;

/** A key that two values share only if they are surely equal; `never` for any other type. */
export type Identity<Value, Key extends string = TypeKey<Value>> = IsPattern<Key> extends true ? never : Key;

type NamesByValue<Values> = { [Name in keyof Values as Identity<Exclude<Values[Name], undefined>>]: Name };

/** The names that share their value with another. */
export type Twinned<Values, ByValue = NamesByValue<Values>> = {
  [Value in keyof ByValue]: true extends IsUnion<ByValue[Value]> ? ByValue[Value] : never;
}[keyof ByValue];

/** These names, and every other name with the value of one. */
export type WithTwins<Values, Name, ByValue = NamesByValue<Values>> = Name extends keyof Values
  ? Name | ByValue[Identity<Exclude<Values[Name], undefined>> & keyof ByValue]
  : Name;
