import type { Node } from '@babel/types';
import { bindNested } from '../names/nested.js';
import { originAt, propertiesOf } from '../names/references.js';
import type { Binding, Module } from '../names/scope.js';
import { unwrap } from '../syntax/nodes.js';
import type { Evaluation } from '../values/evaluate.js';
import { drizzleEnums } from './drizzle.js';
import type { Found } from './found.js';
import { libraryEnums } from './library-calls.js';
import { listEnums } from './lists.js';
import { nativeEnum } from './native.js';

/** Every enum that a file's own text holds, in the order of the text. */
export function enumsIn(module: Module, evaluation: Evaluation): Found[] {
  const calls = bindNested(module);
  const main = module.root.exports?.get('default');
  const bindings = [...module.bindings, ...(main ? propertiesOf(main).values() : [])];
  const owners = new Map<Node, Binding>();
  for (const binding of bindings) if (binding.value) owners.set(unwrap(binding.value.node), binding);

  const candidates = bindings.filter(({ scope, members }) => !scope.isLocal && !members);
  const lists = new Set(listEnums(candidates, evaluation.evaluate));
  const listOf = new Map([...lists].flatMap((list) => list.identities.map((one) => [one, list] as const)));
  const databaseEnums = drizzleEnums(calls, owners, evaluation);
  for (const one of databaseEnums) {
    const source = originAt(one.labels);
    const list = source && listOf.get(source);
    if (!list || !lists.delete(list)) continue;
    one.identities.push(...list.identities);
    one.facts = { ...one.facts, localName: list.ownName };
  }
  return [
    ...bindings.filter(({ members }) => members).map((binding) => nativeEnum(binding, evaluation.evaluate)),
    ...libraryEnums(calls, owners, evaluation),
    ...databaseEnums,
    ...lists,
  ].sort((a, b) => (a.at.node.start ?? 0) - (b.at.node.start ?? 0));
}
