/** A format that `from` can name. `ts`, `js` and `python` may be executed. */
export type SourceFormat =
  | 'json'
  | 'yaml'
  | 'toml'
  | 'csv'
  | 'tsv'
  | 'txt'
  | 'ts'
  | 'js'
  | 'python'
  | 'sql'
  | 'prisma'
  | 'graphql'
  | 'protobuf';

/** The options of `loadEnums` and `loadEnum`. They mirror the command's flags. */
export interface LoadOptions {
  /** Loads only the enums of these names, in any spelling: `order_status` finds `OrderStatus`. `*` is any text. */
  readonly enum?: string | readonly string[] | undefined;
  /** Leaves out the enums of these names, or the files at these paths. `*` is any text. */
  readonly skip?: string | readonly string[] | undefined;
  /** New names for enums, as `{ users_role_enum: 'UserRole' }` or as `OLD=NEW`. */
  readonly rename?: Readonly<Record<string, string>> | string | readonly string[] | undefined;
  /** Also loads a single file's unexported enums, and its lists that serve as enums. */
  readonly all?: boolean | undefined;
  /** `false` never runs any code. */
  readonly run?: boolean | undefined;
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
  /** Passes over a table's rows that have no name or value, or that repeat a name, instead of refusing them. */
  readonly skipBadRows?: boolean | undefined;
  /** The Python interpreter. Defaults to `python3`, or `python` on Windows. */
  readonly python?: string | undefined;
  /** Milliseconds to wait for a server, a database or code that the command runs. Defaults to 30,000. */
  readonly timeout?: number | undefined;
}

/** What the command adds for its own use. */
export interface ReadOptions extends LoadOptions {
  /** Takes each line that tells of something that was not read. */
  readonly warn?: ((line: string) => void) | undefined;
  /** The file that is about to be written. If an earlier run generated it, a folder leaves it out. */
  readonly output?: string | undefined;
  /** A baseline is renamed too, so a name that no source has is no mistake. */
  readonly baseline?: string | undefined;
}

/** An option that may be given once or several times. */
export const listOf = (option: string | readonly string[] | undefined): readonly string[] =>
  typeof option === 'string' ? [option] : (option ?? []);

export const DEFAULT_TIMEOUT = 30_000;
