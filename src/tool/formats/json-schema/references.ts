// Follows references within a document, and from a local file to local files. Nothing is ever fetched.
//
// The well-kept resolvers work on plain objects, which have lost lines, key order and large integers, and fetch
// by themselves. So URLs are resolved by Node's own `URL`, and pointers are read by a library.

import { basename } from 'node:path/posix';
import { unescape as decodeURL } from 'node:querystring';
import { pointerSegments } from '@hyperjump/json-pointer';
import { clip } from '../../../core/text.js';
import type { Context } from '../../model/context.js';
import { withoutSecrets } from '../../model/errors.js';
import { pascalCase } from '../../model/names.js';
import { type Reading, unreadOf } from '../../model/reading.js';
import { parseJSON } from '../json.js';
import { isMapping, isScalar, type Tree } from '../tree.js';
import { parseYAML } from '../yaml.js';
import type { OuterSchema, SchemaDocument } from './document.js';
import { DEFINITIONS, isKeyword, type Schema, textAt } from './keywords.js';
import {
  type Located,
  locate,
  type Reference,
  type SchemaFile,
  scan,
  urlOf,
  withoutFragment,
} from './scan.js';

export const referenceText = (text: string): string => `"${clip(withoutSecrets(text), 200)}"`;

export const parserFor = (path: string): typeof parseJSON =>
  /\.jsonc?$/i.test(path) ? parseJSON : parseYAML;

const fileURLOf = (path: string): string =>
  new URL(`file:///${path.replace(/^\//, '').split('/').map(encodeURIComponent).join('/')}`).href;

const pathOf = ({ pathname }: URL): string => decodeURL(pathname).replace(/^\/(?=[a-z]:\/)/i, '');

function segmentsOf(pointer: string): string[] | undefined {
  try {
    return [...pointerSegments(pointer)];
  } catch {
    return undefined;
  }
}

/** `#/$defs/tier` is `tier`, `#/Order/properties/state` is `OrderState`, and a whole file has its title or its name. */
function nameOf({ tree, file }: Located, fragment: string): string {
  const segments = segmentsOf(fragment) ?? [fragment];
  const named = segments.findLastIndex((segment) => DEFINITIONS.has(segment)) + 1;
  const words = segments.filter(
    (segment, at) => at >= named && (at === segments.length - 1 || !isKeyword(segment)),
  );
  if (words.length === 1 && words[0]) return words[0];
  const title = isMapping(tree) ? textAt(tree, 'title') : undefined;
  return (
    pascalCase(...words) ||
    pascalCase(title ?? '') ||
    pascalCase(basename(file.label).replace(/\.\D.*$/, '')) ||
    'Unnamed'
  );
}

/** Adds to `reading` a warning for each reference that it cannot follow, and each file that it cannot parse. */
export async function resolveDocument(
  root: Schema,
  { file: local, ...context }: Context,
  reading: Reading,
  isNamedOnly: boolean,
): Promise<SchemaDocument> {
  const [targets, outer] = [new Map<Schema, Tree>(), new Map<Schema, OuterSchema>()];
  const byURL = new Map<string, Located | undefined>();
  const scanned = new Set<Schema>();
  const references: Reference[] = [];
  const identify = (url: string, found: Located): unknown => byURL.get(url) ?? byURL.set(url, found);

  function addFile(tree: Tree, path: string | undefined, label: string): Located {
    const url = path === undefined ? 'document:/' : fileURLOf(path);
    const isOld = isMapping(tree) && /draft-0[34]/.test(textAt(tree, '$schema') ?? '');
    const whole: Located = { tree, base: url, file: { path, label, url, idKey: isOld ? 'id' : '$id' } };
    byURL.set(url, whole);
    return whole;
  }

  function collectReferences(part: Located): void {
    scan(part, {
      enter: (schema) => scanned.size < scanned.add(schema).size,
      identify,
      refer: (reference, isInner) => (isNamedOnly && isInner) || references.push(reference),
    });
  }

  async function load(url: URL): Promise<void> {
    const path = pathOf(url);
    byURL.set(withoutFragment(url.href), byURL.get(fileURLOf(path)));
    const text = byURL.get(fileURLOf(path)) ? undefined : local?.files.textOf(path);
    if (!local || text === undefined) return;
    const label = local.files.labelOf(path);
    try {
      const whole = addFile(await parserFor(path)(text, { ...context, label }), path, label);
      byURL.set(withoutFragment(url.href), whole);
      scan(whole, { enter: () => true, identify, refer() {} });
    } catch (error) {
      reading.unread.push(unreadOf(error, { file: label }));
    }
  }

  /** An `$id` says where a schema will be published. Until then, its neighbours are beside its file. */
  const urlsOf = ({ text, base, file }: Reference): URL[] =>
    [
      urlOf(text, base),
      base === file.url || text.startsWith('#') ? undefined : urlOf(text, file.url),
    ].flatMap((url) => url ?? []);

  const isLocal = (url: URL): boolean => !!local && url.protocol === 'file:' && !url.host;

  function find(reference: Reference): Located | undefined {
    for (const url of urlsOf(reference)) {
      const [address, fragment] = [withoutFragment(url.href), decodeURL(url.hash.slice(1))];
      const [whole, segments] = [byURL.get(address), segmentsOf(fragment)];
      if (!whole) continue;
      const id = isMapping(whole.tree)
        ? urlOf(textAt(whole.tree, whole.file.idKey) ?? '', whole.base)
        : undefined;
      const found = segments
        ? locate(whole, segments)
        : byURL.get(`${withoutFragment(id?.href ?? address)}#${fragment}`);
      if (found && isMapping(found.tree) && (found.file !== main.file || !scanned.has(found.tree))) {
        outer.set(found.tree, { schema: found.tree, name: nameOf(found, fragment), file: found.file.label });
        collectReferences(found);
      }
      return found;
    }
    return undefined;
  }

  const main = addFile(root, local?.path, context.label);
  collectReferences(main);
  const known = new Map<SchemaFile, Map<string, Tree>>();
  for (const reference of references) {
    const { holder, text, base, file } = reference;
    const ofFile = known.get(file) ?? new Map<string, Tree>();
    let target = base === file.url ? ofFile.get(text) : undefined;
    if (!target) {
      const urls = urlsOf(reference);
      const unknown = urls.some(({ href }) => byURL.has(withoutFragment(href)))
        ? undefined
        : urls.find(isLocal);
      if (unknown) await load(unknown);
      target = find(reference)?.tree;
      if (target && base === file.url) known.set(file, ofFile.set(text, target));
    }
    if (target) targets.set(holder, target);
  }

  const warned = new Set<string>();
  for (const reference of references) {
    const { holder, text, file } = reference;
    // A file that was read later may have brought the identifier.
    const target = targets.get(holder) ?? find(reference)?.tree;
    const isSchema = target && (!isScalar(target) || typeof target.value === 'boolean');
    if (isSchema) targets.set(holder, target);
    else targets.delete(holder);
    if (isSchema || warned.has(text)) continue;
    warned.add(text);
    const isNear = urlsOf(reference).some((url) => isLocal(url) || byURL.has(withoutFragment(url.href)));
    const why = isNear ? 'leads to no schema' : 'is not followed: only a local file may refer to local files';
    const place = { file: file.label, line: (holder.get('$ref') ?? holder).line };
    reading.warnings.push({
      place,
      text: `the reference ${referenceText(text)} ${why}, so no enum there was read`,
    });
  }
  return { root, context, targets, outer: [...outer.values()], isNamedOnly };
}
