// To the compiler an enum's helpers are properties like any other, so `Object.values` would give `any[]` or a mix
// of members and helpers. At run time only the members are enumerable.

type Listable<Member> = [
  { readonly $members: readonly Member[]; readonly '~standard': { readonly vendor: 'enumerant' } },
][0];

/** What the compiler's own last overloads give. */
type Untyped = ReturnType<JSON['parse']>;

declare global {
  interface ObjectConstructor {
    /** The canonical members of an enum. */
    values<Member>(enumeration: Listable<Member>): Member[];
    /** No call gets here. `rows.map(Object.values)` infers from the last overload, which must stay as it was. */
    values(object: never): Untyped[];
    /** The names and canonical members of an enum. */
    entries<Member>(enumeration: Listable<Member>): [string, Member][];
    entries(object: never): [string, Untyped][];
  }
}

export {};
