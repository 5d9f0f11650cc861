import type { AnyEnum, KindName } from './enum.js';

/** What `member()` can say about a member. Any other property is an attribute of your own. */
export interface Attributes {
  /** Text for people. `$parse` accepts it. Defaults to the name. */
  readonly label?: string | undefined;
  readonly description?: string | undefined;
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string | undefined;
  /** More values that find this member. */
  readonly valueAliases?: readonly unknown[] | undefined;
}

/** Attributes as `member()` takes them. */
export interface DeclaredAttributes extends Omit<Attributes, 'label'> {
  /** Text for people, or a function that gives it at each read. `$parse` accepts it. Defaults to the name. */
  readonly label?: string | (() => string) | undefined;
}

/** What an `auto` rule is told about the member that it numbers. */
export interface AutoContext<Value = unknown, Start = number | bigint> {
  readonly name: string;
  /** The `start` option, else 1 (0 in an `Enumeration`). */
  readonly start: Start;
  /** The length of `previous`. */
  readonly count: number;
  /** The values of the members before this one, leaving out `alias()`. */
  readonly previous: readonly Value[];
  /** Every value and value alias that is written out, later ones too. */
  readonly explicit: ReadonlySet<Value>;
  readonly kind: KindName;
}

/** What `autoName` returns, so that the types can tell it from other rules. */
export type OwnName = string & { readonly '~ownName': true };

/** A `verify` check. It refuses the enum by returning the problem as a string, returning `false`, or throwing. */
export type Check = (enumeration: AnyEnum) => unknown;

/** What `$from` does with bits that no member has. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';

export type Integer = number | bigint;

/** `bigint` if any of `T` is one, else `number`. */
export type Width<T> = [Extract<T, bigint>] extends [never] ? number : bigint;

/** The options of every kind. */
export interface EnumOptions<Start = Integer, Automatic = unknown, Value = unknown> {
  /** The first automatic value. A bigint makes all automatic values bigints. */
  readonly start?: Start | undefined;
  /** The rule for automatic values. */
  readonly auto?: ((context: AutoContext<Value, Width<Start>>) => Automatic) | undefined;
  /** Checks to run when the enum is defined. */
  readonly verify?: Check | readonly Check[] | undefined;
  /** For an input that matches no value: gives a member's name, its value or the member. Anything else is no match. */
  readonly missing?: ((input: unknown) => unknown) | undefined;
  /** The order of iteration, `index` and `$compare`. */
  readonly order?: 'definition' | 'value' | undefined;
}

export interface StaticsOption<Statics, ThisEnum> {
  /** Methods and getters of the enum. */
  readonly statics?: (Statics & ThisType<ThisEnum>) | undefined;
}

/** An enum with its statics. Without any it is left out, which keeps compile errors short. */
export type WithStatics<Made, Statics> = unknown extends Statics ? unknown : Made & Statics;

/** The options of the kinds whose members are objects. */
export interface ObjectOptions<Methods, Statics, Json, ThisMember, ThisEnum>
  extends StaticsOption<Statics, ThisEnum> {
  /** Methods and getters of every member. */
  readonly methods?: (Methods & ThisType<ThisMember>) | undefined;
  /** Whether members travel in JSON by value or by name. */
  readonly json?: Json | undefined;
}

export type Key = string | number | bigint | boolean | symbol | null;

export interface KeyOption<Value, Given> {
  /** Maps a value to the primitive by which values are compared. */
  key?(value: Value): Given;
}

export interface BoundaryOption<Given> {
  /** What `$from` does with bits that no member has. */
  readonly boundary?: Given | undefined;
}
