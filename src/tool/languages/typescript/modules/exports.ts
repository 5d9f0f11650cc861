// All that a module exports, in namespaces too.

import type { Node } from '@babel/types';
import { aliasChainOf, type Follow, originOf, propertiesOf, withStars } from '../names/references.js';
import { type Binding, holdersWithin, type Module } from '../names/scope.js';
import { unwrap } from '../syntax/nodes.js';

export interface Export {
  name: string;
  /** The namespaces that lead to it, and are part of its name. */
  holders: string[];
  /** Those, and the modules that `export * as` made namespaces of. */
  path: string[];
  /** The bindings that it goes through, and the expression at their end. */
  identities: (Binding | Node)[];
  origin: Binding;
}

export interface Exports {
  /** The module's own by name, then its default, then what its namespaces hold. */
  list: Export[];
  /** The modules and objects whose exports these are, and the imports among them that led nowhere. */
  sources: Set<Binding>;
}

/** An enum is known by its binding, or by the call that makes it. */
export const identitiesOf = (binding: Binding): (Binding | Node)[] =>
  binding.value ? [binding, unwrap(binding.value.node)] : [binding];

export function exportsOfModule({ root }: Module, follow?: Follow): Exports {
  const sources = new Set<Binding>();
  const entriesOf = (holder: Binding, hasProperties: boolean): [string, Binding][] => {
    const entries = new Map<string, Binding>();
    for (const source of withStars(holder, follow)) {
      sources.add(source);
      const own = [...(source.exports ?? []), ...(hasProperties ? propertiesOf(source) : [])];
      for (const [name, binding] of own) if (!entries.has(name)) entries.set(name, binding);
    }
    entries.delete('default');
    entries.delete('__esModule');
    return [...entries];
  };
  const exportsIn = (entries: [string, Binding][], holders: string[], path: string[]): Export[] =>
    entries.map(([name, binding]) => {
      const chain = aliasChainOf(binding, follow);
      const origin = chain.at(-1) as Binding;
      return {
        name,
        holders,
        path,
        origin,
        identities: [...chain, ...identitiesOf(origin)],
      };
    });
  const byName = ([a]: [string, Binding], [b]: [string, Binding]): number => (a < b ? -1 : Number(a > b));

  // What the default export holds counts as exported too, since that is where a CommonJS module's exports go.
  const main = root.exports?.get('default');
  const holder = main && originOf(main, follow);
  const inMain = holder && !holder.imported ? entriesOf(holder, true) : [];
  const top = [...entriesOf(root, true), ...inMain].sort(byName);
  const list = exportsIn(main ? [...top, ['default', main]] : top, [], []);

  const opened = new Set([root, holder]);
  for (const { name, holders, path, origin, identities } of list) {
    // A namespace that a namespace only borrows, as Prisma's does its run time's, is not the module's own.
    if (holders.length && (identities[0] as Binding).node.type === 'TSImportEqualsDeclaration') continue;
    if (opened.has(origin) || !(origin.exports ?? origin.stars)) continue;
    opened.add(origin);
    const isNamed = holdersWithin(origin) !== origin.holders;
    const entries = entriesOf(origin, false).sort(byName);
    for (const one of exportsIn(entries, isNamed ? [...holders, name] : holders, [...path, name]))
      list.push(one);
  }
  return { list, sources };
}
