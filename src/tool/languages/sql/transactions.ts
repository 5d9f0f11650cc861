import { type Catalog, copyOf, DEFAULT_SCHEMA } from './catalog.js';
import type { Action } from './steps.js';

/** The catalog as it was at BEGIN and at each savepoint since. Empty outside a transaction. */
export type Transaction = { name?: string; saved: Catalog }[];

type SessionAction = Extract<
  Action,
  { isChained?: boolean; do: 'begin' | 'commit' | 'rollback' } | { name: string } | { do: 'setPath' }
>;

/** Gives the catalog after a command that controls the transaction or the search path. */
export function transact(catalog: Catalog, action: SessionAction, transaction: Transaction): Catalog {
  switch (action.do) {
    case 'setPath':
      // Outside BEGIN, SET LOCAL holds too: it is written for a tool that wraps each file in a transaction.
      return action.isLocal
        ? { ...catalog, localPath: action.schemas ?? [DEFAULT_SCHEMA] }
        : { types: catalog.types, path: action.schemas };
    case 'begin':
      if (!transaction.length) transaction.push({ saved: copyOf(catalog) });
      return catalog;
    case 'savepoint':
      transaction.push({ name: action.name, saved: copyOf(catalog) });
      return catalog;
    case 'release':
    case 'rollbackTo': {
      const index = transaction.findLastIndex(({ name }) => name === action.name);
      const savepoint = transaction[index];
      if (!savepoint) return catalog;
      transaction.length = action.do === 'release' ? index : index + 1;
      return action.do === 'release' ? catalog : copyOf(savepoint.saved);
    }
    default: {
      const [start] = transaction.splice(0);
      const { types, path } = (action.do === 'rollback' && start?.saved) || catalog;
      if (action.isChained) transaction.push({ saved: copyOf({ types, path }) });
      return { types, path };
    }
  }
}
