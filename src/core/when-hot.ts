import type { Index } from './indexes.js';

/** Most enums are asked only a few times, and indexing them would not pay. */
const LOOKUPS_BEFORE_INDEXING = 999;

/** Answers with `slowly` until it has been asked often, and then from the index that `build` makes. */
export function whenHot<Item>(slowly: Index<Item>, build: () => Index<Item>): Index<Item> {
  // V8 folds a property that is written once into optimised code, but not a variable.
  const built: { index?: Index<Item> } = {};
  let lookups = 0;
  return (input) => {
    if (built.index) return built.index(input);
    if (++lookups > LOOKUPS_BEFORE_INDEXING) built.index = build();
    return slowly(input);
  };
}
