import type { Json } from '../../schema/description.js';
import type { AnyEnum, KindName } from '../../types/enum.js';

/** A format that `from` can name. `ts`, `js` and `python` are executed. */
export type SourceFormat = 'json' | 'yaml' | 'toml' | 'csv' | 'tsv' | 'txt' | 'ts' | 'js' | 'python';

/** The options of `loadEnums` and `loadEnum`. They mirror the command's flags. */
export interface LoadOptions {
  /** Loads only the enum of this name, in any spelling: `order_status` finds `OrderStatus`. */
  readonly enum?: string | undefined;
  /** The kind to make, instead of the one that the source suggests. */
  readonly kind?: 'enum' | 'int' | 'str' | 'flag' | 'int-flag' | undefined;
  /** The first automatic value. */
  readonly start?: number | bigint | undefined;
  /** The format, where no extension or content type gives it. */
  readonly from?: SourceFormat | undefined;
  /** The column or key that holds names. Defaults to `name`. */
  readonly nameColumn?: string | undefined;
  /** The column or key that holds values. Defaults to `value`. */
  readonly valueColumn?: string | undefined;
  /** The column or key that holds labels. Defaults to `label`. */
  readonly labelColumn?: string | undefined;
  /** The Python interpreter. Defaults to `python3`, or `python` on Windows. */
  readonly python?: string | undefined;
  /** Milliseconds to wait for a server, a database or Python. Defaults to 30,000. */
  readonly timeout?: number | undefined;
}

export const DEFAULT_TIMEOUT = 30_000;

export interface Context {
  /** The source as messages name it, without secrets. */
  label: string;
  /** The name for an enum that has none of its own. */
  fallbackName: string;
  options: LoadOptions;
}

/** An enum in a source. It is made only when asked for, so that a bad one does not block its neighbours. */
export interface Found {
  name: string;
  /** `usualKind` applies to bare names, where the `kind` option is silent. */
  load(usualKind?: KindName): AnyEnum;
  /** The name is only the file's. */
  isUnnamed?: boolean;
  /** The source has no names: only values, or as in Postgres only their text. */
  holdsOnly?: 'values' | 'text' | undefined;
  /** The source does not tell numbers from bigints. */
  hasOneIntegerType?: boolean;
  /** The names that the source gives no value. */
  automatic?: ReadonlySet<string>;
  /** What a description file remembers of this enum's removed members. */
  retired?: { name: string; value: Json }[];
  /** The quoted name of the type in the database that it came from. */
  sqlName?: string;
}
