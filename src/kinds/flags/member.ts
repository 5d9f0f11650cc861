import { OWNER, readSymbol, type Table } from '../../core/table.js';
import type { Shape } from '../../types/enum.js';
import type { FlagHelpers } from '../../types/flags.js';
import { EnumMember } from '../object-members.js';

// V8 folds a local constant into optimised code, but reloads an import on every use.
const owner: typeof OWNER = OWNER;

/** The enum that holds all of these operands: the member's own, or one that extends it. */
function enumFor(member: FlagMember, others: unknown[] = []): FlagHelpers<Shape> {
  let { self } = member[OWNER];
  for (const other of others) {
    const candidate = readSymbol<Table>(other, OWNER)?.self;
    if (candidate !== self && !self.$is(other) && candidate?.$is(member)) self = candidate;
  }
  return self as FlagHelpers<Shape>;
}

/** Each method is the enum's helper of the same name. The two tests skip it for a member of their own enum. */
export class FlagMember extends EnumMember {
  declare readonly value: number;

  get size(): number {
    return this.split().length;
  }

  get isEmpty(): boolean {
    return !this.value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.split().values();
  }

  union(...others: unknown[]): unknown {
    return enumFor(this, others).$union(this, ...others);
  }

  intersection(...others: unknown[]): unknown {
    return enumFor(this, others).$intersection(this, ...others);
  }

  difference(...others: unknown[]): unknown {
    return enumFor(this, others).$difference(this, ...others);
  }

  symmetricDifference(...others: unknown[]): unknown {
    return enumFor(this, others).$symmetricDifference(this, ...others);
  }

  complement(): unknown {
    return enumFor(this).$complement(this);
  }

  hasAll(wanted: FlagMember): boolean {
    if (wanted?.[owner] === this[owner]) return (this.value & wanted.value) === wanted.value;
    return enumFor(this, [wanted]).$hasAll(this, wanted);
  }

  hasAny(wanted: FlagMember): boolean {
    if (wanted?.[owner] === this[owner]) return !!(wanted.value & this.value);
    return enumFor(this, [wanted]).$hasAny(this, wanted);
  }

  split(): unknown[] {
    return enumFor(this).$split(this);
  }

  format(): string {
    return this.name;
  }
}
