// The one evaluator of constant expressions. A language says what its nodes mean; this bounds the work.

import { Unknowable } from '../model/reading.js';

const MAX_DEPTH = 300;
const MAX_TEXT = 1_000_000;
const MAX_BITS = 65_536n;

/**
 * The value of one node by its language's rules. It gets the values of other nodes, such as its operands or what a
 * name is bound to, from `evaluate`, and throws `Unknowable` for anything that it cannot be sure of.
 */
export type Rules<Node> = (node: Node, evaluate: (other: Node) => unknown) => unknown;

export function unknowable(reason: string): never {
  throw new Unknowable(reason);
}

/** Call this before a shift, a power or a repeat, with the bits or characters that its result would have. */
export function checkResultSize(size: bigint | number): void {
  if (size > MAX_BITS) unknowable('its value is too large to work out');
}

/** Works out each node once, by its identity, and refuses circles and values without bounds. */
export function evaluator<Node>(rules: Rules<Node>): (node: Node) => unknown {
  const known = new Map<Node, unknown>();
  const underWay = new Set<Node>();
  return function evaluate(node: Node): unknown {
    if (known.has(node)) return known.get(node);
    if (underWay.has(node)) unknowable('its value refers to itself');
    if (underWay.size > MAX_DEPTH) unknowable('its value is nested too deeply to work out');
    underWay.add(node);
    try {
      const value = rules(node, evaluate);
      if (typeof value === 'bigint') checkResultSize(value.toString(16).length * 4);
      if (typeof value === 'string' && value.length > MAX_TEXT) checkResultSize(value.length);
      known.set(node, value);
      return value;
    } finally {
      underWay.delete(node);
    }
  };
}
