/** Items that are joined into groups, some of which must stay apart. */
export class Groups<Item> {
  readonly #parents = new Map<Item, Item>();
  /** By each group's root: the marks of its items. Two groups with one mark are never joined. */
  readonly #marks = new Map<Item, Set<unknown>>();

  rootOf(item: Item): Item {
    let root = item;
    while (this.#parents.has(root)) root = this.#parents.get(root) as Item;
    for (
      let at = item, next = this.#parents.get(at);
      next !== undefined;
      at = next, next = this.#parents.get(at)
    )
      this.#parents.set(at, root);
    return root;
  }

  keepApart(items: Item[]): void {
    for (const root of items.map((item) => this.rootOf(item)))
      this.#marks.set(root, (this.#marks.get(root) ?? new Set()).add(items));
  }

  canJoin(a: Item, b: Item): boolean {
    const [marks, others] = [this.#marks.get(this.rootOf(a)), this.#marks.get(this.rootOf(b))];
    return !marks || !others || [...marks].every((mark) => !others.has(mark));
  }

  /** Does nothing if their groups must stay apart. */
  join(a: Item, b: Item): void {
    const [kept, joined] = [this.rootOf(a), this.rootOf(b)];
    if (kept === joined || !this.canJoin(a, b)) return;
    const more = this.#marks.get(joined);
    if (more) this.#marks.set(kept, new Set([...(this.#marks.get(kept) ?? []), ...more]));
    this.#parents.set(joined, kept);
  }
}
