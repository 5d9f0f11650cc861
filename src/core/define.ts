import type { Check } from '../types/options.js';
import { refuse } from './errors.js';
import { checkOptions } from './options.js';
import { pairsOf } from './pairs.js';
import { addRows } from './rows.js';
import { type Kind, type Options, TABLE, type Table } from './table.js';
import { show } from './text.js';

function putInOrder({ canonical, options, name }: Table): void {
  if (options.order === 'value') {
    canonical.sort(({ value: a }, { value: b }) => {
      if (!/^((number|bigint){2}|stringstring)$/.test(typeof a + typeof b))
        refuse(name, 'BAD_OPTION', 'these values have no order');
      return (a as number) < (b as number) ? -1 : 1;
    });
  }
  canonical.forEach((row, index) => {
    row.index = index;
  });
}

/** `$` and `~standard` are kept for helpers. */
export function isProperty({ kind }: Table, name: string): boolean {
  return name[0] !== '$' && name !== '~standard' && !kind.reserved?.test(name);
}

/** Turns the helpers into `table.self`: an ordinary object, since one without a prototype crashes class-validator. */
function assemble(table: Table, self: Record<string, unknown>): void {
  // V8 keeps a prototype as a hash table while it is filled, and gives it one fast shape when a property is read
  // through it. Any other object would leave a shape behind for each member, which takes more time and memory than its rows.
  const heir = Object.create(self);
  for (const key of Reflect.ownKeys(self)) Object.defineProperty(self, key, { enumerable: false });
  table.canonical.concat(table.rows.filter((row) => row.index < 0)).forEach(({ name, first, index }) => {
    if (!isProperty(table, name)) return;
    // Assigning is quicker, but would meet what an object inherits, such as the setter of `__proto__`.
    if (index < 0 || name in self)
      Object.defineProperty(self, name, { value: first.member, enumerable: index >= 0 });
    else self[name] = first.member;
  });
  Object.freeze(self);
  heir[TABLE].self = self;
}

/** Makes an enum of any kind. The caller's signature gives it its exact type. */
export function define<E>(kind: Kind, name: string, members: unknown, given: object = {}, base?: Table): E {
  if (typeof name !== 'string' || !name) refuse('enum', 'BAD_NAME', `${show(name)} is not a name`);
  const options: Options = { ...given };
  checkOptions(name, options, kind);
  const table = {
    kind,
    name,
    options,
    base,
    rows: [],
    canonical: [],
    byName: Object.create(null),
    byValue: new Map(),
  } as unknown as Table;
  addRows(table, pairsOf(members, name, typeof options.start === 'bigint'));
  putInOrder(table);
  assemble(table, kind.complete(table) as Record<string, unknown>);
  for (const check of ([] as Check[]).concat(options.verify ?? [])) {
    const verdict = check(table.self);
    if (verdict === false || typeof verdict === 'string') {
      refuse(name, 'CHECK_FAILED', verdict || `the check ${show(check.name)} failed`);
    }
  }
  return table.self as E;
}
