// A place in a document may be described by several schemas at once, through `$ref`, `allOf` and unions. A view is
// that description. Equal views are the same object, so that each is worked out once and circles end.

import { fail } from '../../model/errors.js';
import { isMapping, type Tree } from '../tree.js';
import type { SchemaDocument } from './document.js';
import { listAt, type Schema, textAt, UNIONS } from './keywords.js';

export interface Combination {
  /**
   * `all` and `any` are as in `allOf` and `anyOf`. `each` is one property as each variant of an object has it,
   * and `some` the same where a variant lacks it.
   */
  of: 'all' | 'any' | 'each' | 'some';
  views: View[];
}

export type View = Schema | Combination;

/** References let a small document stand for a huge one. */
const MAX_WORK = 10_000_000;
const NONE: View[] = [];

export const isNullOnly = (view: View): boolean => isMapping(view) && textAt(view, 'type') === 'null';

export class Views {
  readonly document: SchemaDocument;
  private readonly ids = new Map<View, number>();
  private readonly combinations = new Map<string, Combination>();
  private readonly operands = new Map<Schema, View[]>();
  private readonly withoutUnions = new Map<Schema, { bare: Schema; branches: Set<Tree | undefined> }>();
  private work = 0;

  constructor(document: SchemaDocument) {
    this.document = document;
  }

  spend(steps: number): void {
    this.work += steps;
    if (this.work > MAX_WORK) fail(this.document.context, 'TOO_LARGE', 'its references repeat too much');
  }

  idOf(view: View): number {
    return this.ids.get(view) ?? this.ids.set(view, this.ids.size).size - 1;
  }

  combine(of: Combination['of'], given: View[]): View {
    const views = [
      ...new Set(given.flatMap((view) => (!isMapping(view) && view.of === of ? view.views : [view]))),
    ];
    this.spend(views.length);
    if (views.length === 1 && (of === 'all' || of === 'each')) return views[0] as View;
    const key = `${of} ${views.map((view) => this.idOf(view))}`;
    const combination = this.combinations.get(key) ?? { of, views };
    this.combinations.set(key, combination);
    return combination;
  }

  targetOf(schema: Schema): Schema | undefined {
    const target = this.document.targets.get(schema);
    return isMapping(target) ? target : undefined;
  }

  /** A base may list its own variants. To one of them it gives only what they have in common. */
  private baseFor(variant: Schema, member: Schema): Schema {
    const base = this.targetOf(member);
    if (!base || !UNIONS.some((key) => base.has(key))) return member;
    const split = this.withoutUnions.get(base) ?? {
      bare: new Map([...base].filter(([key]) => !UNIONS.includes(key))),
      branches: new Set(UNIONS.flatMap((key) => schemasAt(base, key)).map((one) => this.targetOf(one))),
    };
    this.withoutUnions.set(base, split);
    return split.branches.has(variant) ? split.bare : member;
  }

  /** What a combination combines, or what a schema asks for besides its own keywords. */
  operandsOf(view: View): View[] {
    if (!isMapping(view)) return view.views;
    if (!combinesInline(view)) {
      const target = this.targetOf(view);
      return target ? [target] : NONE;
    }
    const known = this.operands.get(view);
    if (known) return known;
    const operands = [
      ...[this.targetOf(view), view.get('schema')].filter(isMapping),
      ...schemasAt(view, 'allOf').map((member) => this.baseFor(view, member)),
      ...UNIONS.filter((key) => listAt(view, key)).map((key) => this.combine('any', schemasAt(view, key))),
    ];
    this.operands.set(view, operands);
    return operands;
  }
}

const combinesInline = (schema: Schema): boolean =>
  schema.has('oneOf') || schema.has('anyOf') || schema.has('allOf') || schema.has('schema');

/** The schemas that a keyword lists. `true` allows anything, and `false` nothing. */
export function schemasAt(schema: Schema, key: string): Schema[] {
  return (listAt(schema, key) ?? []).flatMap((item): Schema[] =>
    isMapping(item) ? [item] : 'value' in item && item.value === true ? [new Map()] : [],
  );
}

/** These schemas, and those that they combine without a reference. */
export function withInlineOperands(schemas: Schema[]): Schema[] {
  if (!schemas.some(combinesInline)) return schemas;
  return schemas.flatMap((schema) => {
    const inline = [
      schema.get('schema'),
      ...['allOf', ...UNIONS].flatMap((key) => listAt(schema, key) ?? []),
    ];
    return [schema, ...withInlineOperands(inline.filter(isMapping))];
  });
}
