// The places within a place: properties, items, operations, parameters, responses and named schemas.

import { MAX_DEPTH } from '../limits.js';
import { isMapping, isScalar, type Tree } from '../tree.js';
import {
  COMBINING,
  DEFINITIONS,
  isPassedOver,
  METHODS,
  NAMED_PLACES,
  type Schema,
  textAt,
} from './keywords.js';
import { type Combination, isNullOnly, type View, Views } from './views.js';

export interface Part<Content extends View = View> {
  /** The same in every version of a document. */
  key: string;
  view: Content;
  words: string[];
  /** Where its words go in the name of the place that holds it: after it by default. */
  position?: 'before' | 'instead' | undefined;
  /** Tells it from a neighbour that has the same words. */
  qualifier?: string | undefined;
}

const NO_WORDS: string[] = [];
const NO_PARTS = new Map<string, Part>();

const parameterName = (schema: Schema): string | undefined =>
  schema.has('in') ? textAt(schema, 'name') : undefined;

/** The texts in a condition such as `{ properties: { kind: { const: cat } } }`. */
function textsIn(tree: Tree | undefined): string[] {
  if (!tree || isScalar(tree)) return tree ? [tree.text] : [];
  const tested = isMapping(tree) ? tree.get('properties') : undefined;
  return [...(isMapping(tested) ? tested : tree).values()].flatMap(textsIn);
}

function namedPart(keyword: string, name: string, view: Schema): Part<Schema> {
  if (DEFINITIONS.has(keyword)) return { key: `schemas/${name}`, view, words: [name], position: 'instead' };
  const parameter = parameterName(view);
  return {
    key: `${keyword}/${name}`,
    view,
    words: parameter && parameter !== name ? [name, parameter] : [name],
  };
}

function keywordPart(holder: Schema, key: string, view: Schema): Part<Schema> {
  const operation = textAt(view, 'operationId');
  if (operation) return { key, view, words: [operation], position: 'instead' };
  if (METHODS.has(key)) return { key, view, words: [key], position: 'before' };
  if (key !== 'then' && key !== 'else') return { key, view, words: NO_WORDS };
  const condition = textsIn(holder.get('if')).join(' ');
  return {
    key: `${key}/${condition}`,
    view,
    words: NO_WORDS,
    qualifier: key === 'then' ? condition : `not ${condition}`,
  };
}

export class Parts extends Views {
  private readonly merged = new Map<View, Map<string, Part>>();
  private depth = 0;

  /** A parameter is known by its name, and not by its position. */
  private listedPart(key: string, at: number, view: Schema): Part<Schema> {
    const parameter = this.targetOf(view) ?? view;
    const name = parameterName(parameter);
    if (name === undefined) return { key: `${key}/${at}`, view, words: NO_WORDS };
    return { key: `${key}/${textAt(parameter, 'in')}/${name}`, view, words: [name] };
  }

  /** The parts that a schema states itself. */
  ownPartsOf(schema: Schema): Part<Schema>[] {
    const parts: Part<Schema>[] = [];
    schema.forEach((child, key) => {
      if (isScalar(child) || isPassedOver(key) || COMBINING.has(key)) return;
      const isNamed = DEFINITIONS.has(key) || NAMED_PLACES.has(key);
      if (isMapping(child) && !isNamed) parts.push(keywordPart(schema, key, child));
      else
        child.forEach((item: Tree, name: string | number) => {
          if (isMapping(item))
            parts.push(
              typeof name === 'string' ? namedPart(key, name, item) : this.listedPart(key, name, item),
            );
        });
    });
    return parts;
  }

  private merge(view: View): Map<string, Part> {
    const operands = this.operandsOf(view).filter((operand) => !isNullOnly(operand));
    const own = isMapping(view) ? this.ownPartsOf(view) : [];
    if (!own.length && operands.length === 1 && (isMapping(view) || view.of !== 'some'))
      return this.partsOf(operands[0] as View);
    const groups = new Map<string, Part[]>();
    for (const parts of [own, ...operands.map((operand) => this.partsOf(operand).values())]) {
      for (const part of parts) groups.get(part.key)?.push(part) ?? groups.set(part.key, [part]);
    }
    const merged = new Map<string, Part>();
    for (const [key, parts] of groups) {
      const isEverywhere = !isMapping(view) && view.of !== 'some' && parts.length >= operands.length;
      const of: Combination['of'] =
        isMapping(view) || view.of === 'all' ? 'all' : isEverywhere ? 'each' : 'some';
      merged.set(key, {
        ...(parts[0] as Part),
        view: this.combine(
          of,
          parts.map((part) => part.view),
        ),
      });
    }
    return merged;
  }

  /** Every part of a view by its key, those that come through references and combinations included. */
  partsOf(view: View): Map<string, Part> {
    const known = this.merged.get(view);
    if (known || this.depth > MAX_DEPTH) return known ?? NO_PARTS;
    // A schema that combines itself adds nothing by that.
    this.merged.set(view, NO_PARTS);
    this.depth++;
    const parts = this.merge(view);
    this.depth--;
    this.merged.set(view, parts);
    return parts;
  }

  /** What a view comes to without the references and combinations that add nothing to it. */
  unwrap(view: View): View {
    let inner = view;
    for (let steps = 0; steps < MAX_DEPTH; steps++) {
      const operands = this.operandsOf(inner);
      if (!operands.length) break;
      const [only, more] = operands.filter((operand) => !isNullOnly(operand));
      if (!only || more || (isMapping(inner) && this.saysMore(inner))) break;
      inner = only;
    }
    return inner;
  }

  /** Whether a schema states values or parts of its own. */
  saysMore(schema: Schema): boolean {
    return (
      ['enum', 'const', 'not', '$comment'].some((key) => schema.has(key)) ||
      this.ownPartsOf(schema).length > 0
    );
  }
}
