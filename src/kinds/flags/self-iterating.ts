// A single flag iterates to itself, so a tool that descends into every iterable never ends. These properties
// stop Jest, Vitest and React. They are no part of the API, and `methods` and attributes may replace them.

import { FlagMember } from './member.js';

const constructors = /* @__PURE__ */ new WeakMap<object, unknown>();

export class SelfIterating extends FlagMember {
  /** Jest and Vitest find iterables of two constructors unequal at once, so each member has its own. */
  // biome-ignore lint/complexity/useLiteralKeys: a class cannot have a getter with this name written plainly
  override get ['constructor'](): new () => object {
    if (!constructors.has(this)) constructors.set(this, class extends FlagMember {});
    return constructors.get(this) as new () => object;
  }

  /** They compare a member with itself by `has`, and not by descending, if it is marked as this kind of set. */
  get '@@__IMMUTABLE_SET__@@'(): boolean {
    return true;
  }

  has(part: unknown): boolean {
    return this.split().includes(part);
  }

  /** React looks for a lazy child before an iterable one, and renders `_init(_payload)`. */
  get $$typeof(): symbol {
    return Symbol.for('react.lazy');
  }

  get _payload(): string {
    return this.toString();
  }

  _init(text: string): string {
    return text;
  }
}
