// The values that a view allows: a union has those of any branch, and `allOf` those of every one.

import { Unknowable } from '../../model/reading.js';
import { MAX_DEPTH } from '../limits.js';
import { isMapping } from '../tree.js';
import { type Choice, choicesOf, typedBy } from './choices.js';
import { describedIn } from './described.js';
import { isTrueAt, listAt, referenceOf, type Schema, textAt } from './keywords.js';
import { Parts } from './parts.js';
import { referenceText } from './references.js';
import { type Combination, isNullOnly, type View } from './views.js';

export interface Allowed {
  choices: Choice[];
  /** It allows nothing besides its choices, and `null`. */
  isClosed: boolean;
  /** Some schema lists them, which a lone `const` does not. */
  isEnum: boolean;
  /** What `not` takes from the choices of the schemas beside it. */
  excluded?: Choice[] | undefined;
  isFlags?: boolean | undefined;
  /** Each of its lists has values, but none is in all. */
  isContradictory?: boolean | undefined;
  /** Why the choices may be wrong. */
  problem?: string | undefined;
}

const ANYTHING: Allowed = { choices: [], isClosed: false, isEnum: false };
const NOTHING: Allowed = { ...ANYTHING, isClosed: true };
const unknown = (problem: string): Allowed => ({ ...ANYTHING, problem });
const CIRCULAR = unknown('it refers to itself in a circle');

const keyOf = ({ value }: Choice): unknown => value.value;

function commonOf(parts: Allowed[]): Pick<Allowed, 'isEnum' | 'isFlags' | 'problem'> {
  return {
    isEnum: parts.some(({ isEnum }) => isEnum),
    isFlags: parts.some(({ isFlags }) => isFlags),
    problem: parts.find(({ problem }) => problem)?.problem,
  };
}

/** The choices of the first list that the second has too, with what the second knows of them. */
function intersect(choices: Choice[], others: Choice[]): Choice[] {
  const byValue = new Map(others.toReversed().map((other) => [keyOf(other), other]));
  return choices.flatMap((choice) => {
    const other = byValue.get(keyOf(choice));
    if (!other) return [];
    const isNamed = choice.name === undefined && other.name !== undefined && !other.isTitled;
    const isDescribed = !choice.description && other.description;
    return {
      ...choice,
      ...(isNamed && { name: other.name, wasUnnamed: true }),
      ...(isDescribed && { description: other.description, wasUndescribed: true }),
      isDeprecated: choice.isDeprecated || other.isDeprecated,
    };
  });
}

function allOf(given: Allowed[]): Allowed {
  const parts = given.filter((part) => part !== ANYTHING);
  if (parts.length < 2) return parts[0] ?? ANYTHING;
  const closed = parts.filter(({ isClosed }) => isClosed).map(({ choices }) => choices);
  const listed = closed.length ? closed.reduce(intersect) : parts.flatMap(({ choices }) => choices);
  const excluded = parts.flatMap((part) => part.excluded ?? []);
  const banned = new Set(excluded.map(keyOf));
  const choices = listed.filter((choice) => !banned.has(keyOf(choice)));
  const isContradictory = !listed.length && closed.length > 1 && closed.every(({ length }) => length);
  return { ...commonOf(parts), choices, isClosed: closed.length > 0, excluded, isContradictory };
}

export class AllowedValues extends Parts {
  private readonly allowed = new Map<View, Allowed>();
  private nesting = 0;

  /** What the branch of a union says of its values. */
  private asBranch(branch: View): Allowed {
    if (isNullOnly(branch)) return NOTHING;
    const [allowed, inner] = [this.allowedBy(branch), this.unwrap(branch)];
    const schemas = [branch, inner].filter(isMapping);
    const isDeprecated = schemas.some((schema) => isTrueAt(schema, 'deprecated'));
    const isConst = isMapping(inner) && inner.has('const') && !inner.has('enum');
    if (!isConst && !isDeprecated) return allowed;
    const [name, description] = ['title', 'description'].map((key) =>
      schemas.map((schema) => textAt(schema, key)).find((text) => text !== undefined),
    );
    const more = { ...(isConst && { name, description, isTitled: true }), isDeprecated };
    return { ...allowed, choices: allowed.choices.map((choice) => ({ ...choice, ...more })) };
  }

  private anyOf({ of, views }: Combination): Allowed {
    const parts = views.map((view) => (of === 'any' ? this.asBranch(view) : this.allowedBy(view)));
    const choices = parts.flatMap((part) => part.choices);
    const isClosed = of !== 'some' && parts.length > 0 && parts.every((part) => part.isClosed);
    const common = commonOf(parts);
    const isUnionOfConstants =
      of === 'any' && choices.length > 0 && parts.every((part) => part.isClosed || part.problem);
    return { ...common, choices, isClosed, isEnum: common.isEnum || isUnionOfConstants };
  }

  private statedBy(schema: Schema): Allowed[] {
    const stated: Allowed[] = [];
    const [list, constant, negated] = [schema.get('enum'), schema.get('const'), schema.get('not')];
    const reference = referenceOf(isMapping(list) ? list : schema);
    const target = this.document.targets.get(isMapping(list) ? list : schema);
    const values = listAt(schema, 'enum') ?? (Array.isArray(target) ? target : undefined);
    if (reference !== undefined && !target)
      stated.push({
        ...unknown(`it depends on ${referenceText(reference)}, which was not read`),
        isEnum: isMapping(list),
      });
    try {
      if (values) stated.push({ choices: choicesOf(schema, values), isClosed: true, isEnum: true });
      if (constant) stated.push({ ...NOTHING, choices: choicesOf(new Map(), [constant]) });
    } catch (error) {
      if (!(error instanceof Unknowable)) throw error;
      stated.push({ ...NOTHING, isEnum: !!values, problem: error.message });
    }
    if (describedIn(schema)) stated.push({ ...ANYTHING, isEnum: true });
    if (isTrueAt(schema, 'x-enumFlags')) stated.push({ ...ANYTHING, isFlags: true });
    if (isMapping(negated)) stated.push({ ...ANYTHING, excluded: this.allowedBy(negated).choices });
    return stated;
  }

  private workOut(view: View): Allowed {
    if (!isMapping(view) && view.of !== 'all') return this.anyOf(view);
    const target = isMapping(view) && view.size === 1 ? this.targetOf(view) : undefined;
    if (target) return this.allowedBy(target);
    const operands = this.operandsOf(view).map((operand) => this.allowedBy(operand));
    if (!isMapping(view)) return allOf(operands);
    const typed = (part: Allowed): Allowed => {
      const choices = typedBy(view, part.choices);
      return choices === part.choices ? part : { ...part, choices };
    };
    return allOf([...this.statedBy(view), ...operands].map(typed));
  }

  allowedBy(view: View): Allowed {
    const known = this.allowed.get(view);
    if (known) return known;
    if (this.nesting > 2 * MAX_DEPTH)
      return { ...unknown('its references are nested too deeply'), isEnum: true };
    this.allowed.set(view, CIRCULAR);
    this.nesting++;
    const allowed = this.workOut(view);
    this.nesting--;
    this.allowed.set(view, allowed);
    if (!isMapping(view) || view.has('allOf')) this.spend(allowed.choices.length);
    return allowed;
  }
}
