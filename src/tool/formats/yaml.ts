import type { ParsedNode, YAMLMap, Scalar as YamlScalar } from 'yaml';
import { show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { checkDepth, checkEntries } from './limits.js';
import { checkNewKey, isScalar, type Mapping, plainInteger, type Scalar, type Tree } from './tree.js';
import { onlyDocument } from './yaml-document.js';

/** How much aliases may repeat: a small file of them can stand for billions of nodes, or for gigabytes of text. */
const MAX_REPEATED = { nodes: 1_000_000, characters: 32_000_000 };

const hasTag = ({ tag }: ParsedNode, names: RegExp): boolean =>
  !!tag?.startsWith('tag:yaml.org,2002:') && names.test(tag);

/** An unquoted scalar is a number only if it reads back as typed: `010` and `1.10` are text. */
function scalarOf(node: YamlScalar.Parsed, line: number): Scalar {
  const { source: text, value, type, tag } = node;
  if (hasTag(node, /:(int|float|bool|null)$/) && typeof value !== 'string')
    return { text, value: plainInteger(text) ?? (value as Scalar['value']), line };
  if (type !== 'PLAIN' || tag === '!' || hasTag(node, /:str$/)) return { text, value: text, line };
  if (!text) return { text, value: undefined, line };
  const isNumber = Number.isFinite(value);
  const isTyped = value === null || typeof value === 'boolean' || (isNumber && String(value) === text);
  const typed = plainInteger(text) ?? (isTyped ? (value as Scalar['value']) : text);
  const scalar = { text, value: typed, isGuess: true, line };
  return isNumber && typed === text ? { ...scalar, asNumber: value as number } : scalar;
}

/** Copies what an alias refers to, so that each part of a tree stands in one place. */
function repeater(context: Context): (tree: Tree, depth: number, line: number) => Tree {
  let { nodes, characters } = MAX_REPEATED;
  return function repeat(tree, depth, line): Tree {
    if (isScalar(tree)) characters -= tree.text.length;
    else if (tree instanceof Map) for (const key of tree.keys()) characters -= key.length;
    if (--nodes < 0 || characters < 0) fail(context, 'TOO_LARGE', 'its aliases repeat too much', line);
    if (isScalar(tree)) return tree;
    checkDepth(depth, context, line);
    const copy = Array.isArray(tree)
      ? tree.map((item) => repeat(item, depth + 1, line))
      : new Map([...tree].map(([key, item]) => [key, repeat(item, depth + 1, line)]));
    return Object.assign(copy, { line: tree.line });
  };
}

/** An `!!omap` is written as a list of maps with one key each. */
function orderedMapOf(items: Tree[], context: Context): Mapping {
  const map: Mapping = new Map();
  for (const item of items) {
    const [pair, more] = item instanceof Map ? item : isScalar(item) ? [[item.text, blank()] as const] : [];
    if (!pair || more) fail(context, 'BAD_CONTENT', 'each item of an !!omap needs one key', item.line);
    checkNewKey(map, pair[0], context, item.line);
    map.set(pair[0], pair[1]);
  }
  return map;
}

const blank = (): Scalar => ({ text: '', value: undefined });

export async function parseYAML(text: string, context: Context): Promise<Tree> {
  const yaml = await import('yaml');
  const lines = new yaml.LineCounter();
  /** An anchor has no tree while its node is being read. */
  const anchors = new Map<string, { tree?: Tree }>();
  const repeat = repeater(context);

  /** Merged keys stand where `<<` does. The map's own keys win, and then the earlier source. */
  function mapOf({ items }: YAMLMap.Parsed, depth: number, line: number): Mapping {
    const [map, own]: [Mapping, Mapping] = [new Map(), new Map()];
    for (const pair of items) {
      const key = convert(pair.key, depth + 1);
      if (!isScalar(key)) return fail(context, 'BAD_CONTENT', 'a key must be text or a number', line);
      const value = convert(pair.value, depth + 1, key.line);
      if (key.text !== '<<' || !key.isGuess || isScalar(value)) {
        checkNewKey(own, key.text, context, key.line);
        own.set(key.text, value);
        map.set(key.text, value);
        continue;
      }
      for (const source of Array.isArray(value) ? value : [value]) {
        if (!(source instanceof Map)) return fail(context, 'BAD_CONTENT', '<< merges only maps', key.line);
        for (const [name, item] of source) if (!map.has(name)) map.set(name, item);
      }
    }
    return map;
  }

  function treeOf(node: ParsedNode, depth: number, line: number): Tree {
    if (yaml.isAlias(node)) {
      const name = show(node.source);
      const { tree } =
        anchors.get(node.source) ?? fail(context, 'BAD_CONTENT', `no anchor is called ${name}`, line);
      return repeat(tree ?? fail(context, 'TOO_LARGE', `the anchor ${name} holds itself`, line), depth, line);
    }
    if (yaml.isScalar(node)) return scalarOf(node, line);
    checkDepth(depth, context, line);
    checkEntries(node.items.length, context, line);
    if (yaml.isMap(node)) return mapOf(node, depth, line);
    const items = node.items.map((item) => convert(item, depth + 1));
    if (hasTag(node, /:omap$/)) return orderedMapOf(items, context);
    if (!hasTag(node, /:pairs$/)) return items;
    const pairs = items.flatMap((item) => [...orderedMapOf([item], context)]);
    return pairs.map(([key, value]) => [{ text: key, value: key, line: value.line }, value]);
  }

  function convert(node: ParsedNode | null | undefined, depth: number, keyLine?: number): Tree {
    if (!node) return { ...blank(), line: keyLine };
    const { line } = lines.linePos(node.range[0]);
    const anchor: { tree?: Tree } = {};
    if (node.anchor) anchors.set(node.anchor, anchor);
    anchor.tree = treeOf(node, depth, line);
    if (!isScalar(anchor.tree)) anchor.tree.line = keyLine ?? line;
    return anchor.tree;
  }

  return convert(onlyDocument(yaml, text, lines, context)?.contents, 1);
}
