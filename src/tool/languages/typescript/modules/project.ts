// The files that one reading has parsed, and the way from an import to what it names.

import type { Files } from '../../../model/context.js';
import { type Unread, unreadOf } from '../../../model/reading.js';
import { bindModule } from '../names/bind.js';
import { type Follow, originOf, propertyOf } from '../names/references.js';
import { type Binding, type Import, type Module, newBinding } from '../names/scope.js';
import type { Parse } from '../syntax/parse.js';
import { type Evaluation, newEvaluation } from '../values/evaluate.js';
import { newResolver, type Resolution } from './resolve.js';

export interface Project extends Evaluation {
  /** A file's names, or why it does not parse. */
  load(path: string, text: string): Module | Unread;
  /** The file that an import names, or why there is none. */
  sourceOf(binding: Binding): Module | Unread | Exclude<Resolution, object>;
}

export const isModule = (source: ReturnType<Project['sourceOf']>): source is Module =>
  typeof source === 'object' && 'root' in source;

/** What `require` gives: the module, or the one value that has replaced its exports. */
function wholeOf({ root, isCommonJS }: Module): Binding {
  const main = root.exports?.get('default');
  return isCommonJS && main && root.stars?.[0] === main && root.exports?.size === 1 ? main : root;
}

function exportAt(module: Module, path: string[], follow: Follow): Binding | undefined {
  // To an ES module, all of a CommonJS module's exports are its default.
  const isWhole = path[0] === 'default' && module.isCommonJS && !module.root.exports?.has('default');
  let binding = path.length ? module.root : wholeOf(module);
  for (const key of isWhole ? path.slice(1) : path) {
    const holder = originOf(binding, follow);
    const property = propertyOf(holder, key, follow);
    if (!property) {
      const { value } = holder;
      return value && newBinding(key, holder, { value, problem: 'its value is computed' });
    }
    binding = property;
  }
  return binding;
}

export function newProject(files: Files, parse: Parse): Project {
  const modules = new Map<string, Module | Unread>();
  const sources = new Map<string, ReturnType<Project['sourceOf']>>();
  const resolve = newResolver(files);

  function load(path: string, text: string): Module | Unread {
    const label = files.labelOf(path);
    try {
      if (!modules.has(path)) modules.set(path, bindModule(parse(text, path, label), { path, label, text }));
    } catch (error) {
      modules.set(path, unreadOf(error, { file: label }));
    }
    return modules.get(path) as Module | Unread;
  }

  const sourceOf: Project['sourceOf'] = ({ imported, scope: { module } }) => {
    const { specifier } = imported as Import;
    const key = `${module.path}\0${specifier}`;
    if (!sources.has(key)) {
      const found = resolve(specifier, module.path);
      sources.set(key, typeof found === 'string' ? found : load(found.path, files.textOf(found.path) ?? ''));
    }
    return sources.get(key) ?? 'missing';
  };

  const follow: Follow = (binding) => {
    const source = sourceOf(binding);
    return isModule(source) ? exportAt(source, binding.imported?.path ?? [], follow) : undefined;
  };

  return { ...newEvaluation(follow), load, sourceOf };
}
