import { refuse } from './errors.js';
import { declarationOf } from './markers.js';
import { keyOf, type Pair, type Row, type Table, valuesOf } from './table.js';
import { show } from './text.js';

/** Fills a table's rows and indexes: gives out automatic values, and finds which names are aliases. */
export function addRows(table: Table, pairs: Pair[]): void {
  const { kind, options, byName, byValue } = table;
  const rule = options.auto ?? kind.numbering(options, table);
  const start = options.start ?? kind.start ?? 1;
  const previous: unknown[] = [];
  const unfinished: (() => void)[] = [];
  let explicit: Set<unknown> | undefined;

  /**
   * Returns false for an alias whose target comes later. The pair is taken apart by index, since `[name, declared]`
   * makes an iterator, which is slow until the code is optimised.
   */
  function add({ 0: name, 1: declared }: Pair, lastCall: boolean): boolean {
    const declaration = declarationOf(declared);
    const { automatic, attributes, member, resolve, finish } = declaration;
    let { value } = declaration;
    if (automatic) {
      explicit ??= new Set(
        pairs.flatMap((pair) => valuesOf(declarationOf(pair[1]))).filter((one) => one !== undefined),
      );
      value = rule({ name, start, count: previous.length, previous, explicit, kind: kind.id });
    }
    if (resolve) value = resolve(table, name, lastCall);
    else previous.push(value);
    if (resolve && value === undefined) return false;

    if (byName[name]) refuse(table.name, 'DUPLICATE_NAME', `${show(name)} is defined twice`);
    if (!kind.accepts(value)) {
      refuse(table.name, 'BAD_VALUE', `${show(name)} is ${show(value)}, but must be ${kind.expects}`);
    }
    const key = keyOf(table, value);
    const first = byValue.get(key);
    if (first && !resolve && (automatic ? rule.distinct : first.automatic)) {
      refuse(
        table.name,
        'VALUE_COLLISION',
        `${show(first.name)} and ${show(name)} are both ${show(value)}, one automatically. Change one, or use alias()`,
      );
    }
    const row = { name, value, attributes, automatic, first, member, entry: undefined, index: -1 } as Row;
    byName[name] = row.first = first ?? row;
    if (!first) byValue.set(key, row);
    if (!first && kind.isCanonical?.(value) !== false) table.canonical.push(row);
    if (finish) unfinished.push(() => finish(table, row));
    table.rows.push(row);
    return true;
  }

  kind.prepare?.(table, pairs);
  const waiting = pairs.filter((pair) => !add(pair, false));
  for (const pair of declarationOf(waiting[0]?.[1]).sort?.(table, waiting) ?? waiting) add(pair, true);
  for (const finish of unfinished) finish();
}
