// The types of the enums that `pick` and `omit` make.

import type { CombinationsOf, KeptForm, OfKind } from './compose.js';
import type { Compact, Each, Extra, Linked, Origin } from './definition.js';
import type { Shape } from './enum.js';
import type { Integer } from './options.js';
import type { WithTwins } from './twins.js';

type AliasesOf<T extends Shape> = Extra<T['extras'], 'aliases'>;

/** The canonical names that some names stand for. */
export type Canonical<T extends Shape, Name> = Name extends keyof T['values']
  ? WithTwins<T['values'], Name>
  : Name extends keyof AliasesOf<T>
    ? Canonical<T, AliasesOf<T>[Name]>
    : Extra<CombinationsOf<T>, Name> extends readonly (infer Target)[]
      ? Canonical<T, Target>
      : never;

/** The names that `pick` and `omit` take. A combination given as a number hides its members from the types. */
export type Choosable<T extends Shape, Name = T['name'] | T['alias']> = Name extends unknown
  ? [Canonical<T, Name>] extends [never]
    ? never
    : Name
  : never;

/** A name that is `Listed` as a member stays, though it may be an alias. */
type Survivors<T extends Shape, Map, Kept, Listed = never> = [Map] extends [unknown]
  ? { [Name in keyof Map as [Canonical<T, Name>] extends [Kept] ? Name : Extract<Name, Listed>]: Map[Name] }
  : never;

/** Whether a combination given as a number survives cannot be seen, so it may be absent. */
type MaybeCombinations<Map> = [Map] extends [unknown]
  ? { [Name in keyof Map]: Map[Name] extends readonly unknown[] | 0 | 0n ? Map[Name] : Map[Name] | undefined }
  : never;

/** The type of a flag, or of a member whose name is not known, does not say whether a subset has it. */
type SubsetMark<T extends Shape, Absent> = T['kind'] extends 'flag'
  ? { subset: true }
  : T['kind'] extends 'int-flag'
    ? { subset: Extract<Each<CombinationsOf<T>>, Integer> extends never ? never : true }
    : [T['kind'], undefined] extends ['enum', Absent]
      ? { subset: true }
      : unknown;

type SubsetExtras<T extends Shape, Kept, Absent, Sure = [Absent] extends [never] ? Kept : never> = Compact<
  {
    [Key in Exclude<keyof T['extras'], 'tuple'>]: Key extends 'inherited'
      ? string extends keyof T['extras'][Key]
        ? T['extras'][Key]
        : Survivors<T, T['extras'][Key], Kept>
      : Key extends 'aliases' | 'attributes'
        ? Survivors<T, T['extras'][Key], Sure, Key extends 'aliases' ? Kept : never>
        : Key extends 'combinations'
          ? MaybeCombinations<Survivors<T, T['extras'][Key], Sure>>
          : T['extras'][Key];
  } & KeptForm<T> &
    SubsetMark<T, Absent>
>;

/** `Absent` is `undefined` when the names are not known until run time. */
export type Subset<T extends Shape, Kept, Absent> = OfKind<
  T['kind'],
  T['enumName'],
  Linked<
    { [Name in Kept & string]: Exclude<T['values'][Name & keyof T['values']], undefined> | Absent },
    Origin<T['values']>,
    Kept & string
  >,
  SubsetExtras<T, Kept, Absent>
>;
