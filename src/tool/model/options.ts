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
