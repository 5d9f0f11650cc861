// The way from the root of a document to a place, and the name that it gives.

import { pascalCase } from '../../model/names.js';
import type { Part } from './parts.js';

export type Step = Omit<Part, 'view'>;

export class Path {
  readonly outer: Path | undefined;
  readonly step: Step;
  /** How many words its name has. */
  readonly length: number;
  private joined: string | undefined;
  /** The same few words come again and again, and converting them would take a tenth of the time. */
  private readonly cased: Map<string, string>;

  constructor(step: Step, outer?: Path) {
    this.outer = outer;
    this.step = step;
    this.length = step.words.length + (this.named?.length ?? 0);
    this.cased = outer?.cased ?? new Map();
  }

  inVariant(label: string): Path {
    return new Path({ key: `variant/${label}`, words: [], qualifier: label }, this);
  }

  /** The outer path, if it is part of the name. */
  private get named(): Path | undefined {
    return this.step.position === 'instead' ? undefined : this.outer;
  }

  private pascal(word: string): string {
    const cased = this.cased.get(word) ?? pascalCase(word);
    this.cased.set(word, cased);
    return cased;
  }

  get inPascalCase(): string {
    if (this.joined !== undefined) return this.joined;
    const [own, outer] = [
      this.step.words.map((word) => this.pascal(word)).join(''),
      this.named?.inPascalCase ?? '',
    ];
    this.joined = this.step.position === 'before' ? own + outer : outer + own;
    return this.joined;
  }

  /** One word stays as it is written. Empty for the root of a document without a title. */
  get name(): string {
    return this.length === 1 ? (this.step.words[0] ?? (this.outer as Path).name) : this.inPascalCase;
  }

  /** The variants and conditions on the way. */
  get qualifier(): string {
    const { qualifier } = this.step;
    return (this.named?.qualifier ?? '') + (qualifier === undefined ? '' : this.pascal(qualifier));
  }

  get keys(): string[] {
    const keys: string[] = [];
    for (let path: Path | undefined = this; path; path = path.outer) keys.push(path.step.key);
    return keys.reverse();
  }

  /** It is a named schema, the root, or the items of one. */
  get isNamedSchema(): boolean {
    const { key } = this.step;
    return !this.outer || key.startsWith('schemas/') || (key === 'items' && this.outer.isNamedSchema);
  }
}
