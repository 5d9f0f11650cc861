// What mypy must be told to accept a generated module. Python itself takes all of it.

import type { EnumDescription } from '../../schema/description.js';

/** The public attributes of `Enum`, `int` and `str`. mypy takes a member of such a name for a bad override. */
const INHERITED = new Set(
  `name value as_integer_ratio bit_count bit_length conjugate denominator from_bytes imag is_integer numerator real
  to_bytes capitalize casefold center count encode endswith expandtabs find format format_map index isalnum isalpha
  isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join ljust lower
  lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit rstrip split
  splitlines startswith strip swapcase title translate upper zfill`.split(/\s+/),
);

/** One line for the whole file: `--strict` rejects a `type: ignore` that one version of mypy does not need. */
export function mypyDirective(enums: EnumDescription[]): string {
  const members = enums.flatMap((one) => one.members);
  const codes = Object.entries({
    assignment: members.some(({ name }) => INHERITED.has(name)),
    // `_missing_` has no annotations, since a member may hide any type that they would name.
    'no-untyped-def': members.some(({ attributes }) => attributes?.valueAliases),
    // mypy cannot tell the type of an empty dict.
    'var-annotated': members.some(({ value }) => JSON.stringify(value)?.includes('{}')),
  }).flatMap(([code, isNeeded]) => (isNeeded ? code : []));
  return codes.length ? `# mypy: disable-error-code="${codes.join(', ')}"\n\n` : '';
}
