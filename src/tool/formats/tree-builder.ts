import type { Context } from '../model/context.js';
import { checkDepth, checkEntries, memoryBudget } from './limits.js';
import { checkNewKey, type List, type Mapping, plainInteger, type Scalar, type Tree } from './tree.js';

/** What a value, and a list or a map, take in the tree and in the result of `JSON.parse` together. */
const [VALUE_BYTES, CONTAINER_BYTES] = [160, 280];

/** Puts a tree together from the parts of a JSON text, given in their order. */
export class TreeBuilder {
  private readonly document: List = [];
  private readonly outer: (List | Mapping)[] = [];
  private current: List | Mapping = this.document;
  private key = '';
  private readonly context: Context;
  private readonly spend: (bytes: number) => void;

  constructor(context: Context) {
    this.context = context;
    this.spend = memoryBudget(context);
  }

  get root(): Tree {
    return this.document[0] as Tree;
  }

  private add(tree: Tree): void {
    const { current } = this;
    this.spend(VALUE_BYTES);
    const count = Array.isArray(current) ? current.push(tree) : current.set(this.key, tree).size;
    checkEntries(count, this.context, current.line);
  }

  addKey(key: string, line: number): void {
    checkNewKey(this.current as Mapping, key, this.context, line);
    this.key = key;
  }

  addScalar(text: string, value: Scalar['value'], line: number): void {
    this.add({ text, value: typeof value === 'number' ? (plainInteger(text) ?? value) : value, line });
  }

  open(container: List | Mapping, line: number): void {
    checkDepth(this.outer.push(this.current), this.context, line);
    this.spend(CONTAINER_BYTES);
    container.line = line;
    this.add(container);
    this.current = container;
  }

  close(): void {
    this.current = this.outer.pop() ?? this.document;
  }
}
