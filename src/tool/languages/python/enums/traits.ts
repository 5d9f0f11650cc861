// What a class inherits that decides whether it is an enum, and what its members' values are.

import type { Boundary } from '../../../../types/options.js';
import {
  type Definition,
  importedName,
  is,
  isDefinition,
  tolerantly,
  type Value,
} from '../evaluate/values.js';
import type { Project } from '../project.js';
import {
  type Arguments,
  type Call,
  type ClassDefinition,
  dottedName,
  type Expression,
} from '../syntax/tree.js';
import { KNOWN_BASES } from './known-bases.js';

export interface Traits {
  isEnum?: boolean | undefined;
  isFlag?: boolean | undefined;
  /** Django's: a member's last item is its label. */
  isChoices?: boolean | undefined;
  dataType?: 'int' | 'str' | 'float' | 'tuple' | undefined;
  printsValue?: boolean | undefined;
  boundary?: Boundary | undefined;
  /** What `auto()` gives: by a built-in rule, or by a `_generate_next_value_`. Left out where that is not known. */
  auto?: 'count' | 'bit' | 'name' | 'lower' | 'upper' | Expression | undefined;
  construct?: Expression | undefined;
  initialize?: Expression | undefined;
  label?: Expression | undefined;
  /** The name of a base whose code is not at hand. */
  foreignBase?: string | undefined;
  /** Why the members cannot be told. */
  doubt?: string | undefined;
}

/** The name of a base of enums, going by the name alone. */
export const isNamedLikeEnum = (name: string): boolean =>
  /Enum(?!erat|Meta|Type|Field)|(^|\.|Int)Flag$|Choices$/.test(name.split('.').at(-1) ?? '');

const valueOrUnknown = (expression: Expression, project: Project): Value =>
  tolerantly(() => project.evaluate(expression));

/** What the branches of a back-port agree on. */
function commonTraits(name: string, options: Traits[]): Traits {
  const [first = {}] = options.filter(({ isEnum }) => isEnum).concat(options);
  const agree = (key: keyof Traits): boolean => options.every((one) => one[key] === first[key]);
  const keys = [
    'isEnum',
    'isFlag',
    'isChoices',
    'dataType',
    'boundary',
    'construct',
    'initialize',
    'label',
  ] as const;
  return {
    ...first,
    auto: agree('auto') ? first.auto : undefined,
    printsValue: agree('printsValue') && first.printsValue,
    foreignBase: options.find((one) => one.foreignBase)?.foreignBase,
    doubt: keys.every(agree)
      ? options.find((one) => one.doubt)?.doubt
      : `its base ${name} depends on a condition`,
  };
}

export function traitsOfValue(value: Value, project: Project, written = 'a base'): Traits {
  if (isDefinition(value)) return traitsOf(value, project);
  if (is(value, 'either'))
    return commonTraits(
      value.name,
      value.options.map((one) => traitsOfValue(one, project, written)),
    );
  const name = importedName(value);
  return KNOWN_BASES.get(name ?? '') ?? { foreignBase: name?.replace(/^builtins\./, '') ?? written };
}

function traitsOfBase(expression: Expression, project: Project): Traits {
  const value = valueOrUnknown(expression, project);
  if (isDefinition(value)) project.bases.add(value);
  const written = dottedName(expression.type === 'call' ? expression.callee : expression).join('.');
  return traitsOfValue(value, project, written || undefined);
}

/** As in `enum`, the last base gives the rules of numbering, and the others are mixed in. */
function inherited(bases: Traits[]): Traits {
  const first = <Key extends keyof Traits>(key: Key): Traits[Key] => bases.find((base) => base[key])?.[key];
  const last = bases.at(-1) ?? {};
  const isEnum = first('isEnum');
  const hasRivalConstructor = bases.some(
    (base) => base.isEnum && base.construct && base.construct !== last.construct,
  );
  return {
    isEnum,
    isFlag: first('isFlag'),
    isChoices: first('isChoices'),
    dataType: first('dataType'),
    printsValue: bases.every((base) => base.printsValue !== false) && first('printsValue') ? true : undefined,
    boundary: last.boundary,
    auto: last.auto,
    construct: last.construct ?? first('construct'),
    initialize: first('initialize'),
    label: first('label'),
    foreignBase:
      bases.find((base) => isNamedLikeEnum(base.foreignBase ?? ''))?.foreignBase ?? first('foreignBase'),
    doubt:
      first('doubt') ?? (hasRivalConstructor ? 'more than one of its bases makes its members' : undefined),
  };
}

function boundaryOf(expression: Expression, project: Project): Boundary | undefined {
  const value = valueOrUnknown(expression, project);
  const name =
    typeof value === 'string' ? value : importedName(value)?.replace(/^enum\.(FlagBoundary\.)?/, '');
  return (['strict', 'conform', 'eject', 'keep'] as const).find((one) => one === name?.toLowerCase());
}

function withKeywords(traits: Traits, { keywords }: Arguments, harmless: RegExp, project: Project): Traits {
  let { boundary, doubt } = traits;
  for (const [name, expression] of keywords) {
    if (name === 'boundary') {
      boundary = boundaryOf(expression, project);
      if (!boundary) doubt ??= 'its boundary is worked out by code';
    } else if (name === 'metaclass') {
      const meta = traitsOfBase(expression, project);
      if (meta.construct || meta.foreignBase || meta.doubt)
        doubt ??= `its metaclass ${dottedName(expression).join('.')} may change its members`;
    } else if (!harmless.test(name))
      doubt ??= `it is given the argument ${name}, which may change its members`;
  }
  return { ...traits, boundary, doubt };
}

/** The decorator with which the standard library makes an enum of a plain class. */
function simpleEnumCall({ decorators }: ClassDefinition, project: Project): Call | undefined {
  return decorators.find(
    (one): one is Call =>
      one.type === 'call' &&
      dottedName(one.callee).at(-1) === '_simple_enum' &&
      importedName(valueOrUnknown(one.callee, project)) === 'enum._simple_enum',
  );
}

function traitsOfClass(definition: ClassDefinition, project: Project): Traits {
  const simple = simpleEnumCall(definition, project);
  const bases = (simple ?? definition).args.map((base) => traitsOfBase(base, project));
  if (simple && !bases.length) bases.push(KNOWN_BASES.get('enum.Enum') as Traits);
  const traits = withKeywords(inherited(bases), simple ?? definition, /^$/, project);
  const own = (name: string): Expression | undefined => {
    const binding = definition.body.byName.get(name)?.at(-1);
    return binding?.isConditional ? { type: 'unknown', reason: 'depends on a condition' } : binding?.value;
  };
  const isDataclass = definition.decorators.some(
    (one) => dottedName(one.type === 'call' ? one.callee : one).at(-1) === 'dataclass',
  );
  // A copy of `enum` itself, or the like, has no base that would give it away.
  const isOwnRoot =
    !traits.isEnum && definition.keywords.has('metaclass') && isNamedLikeEnum(definition.name);
  return {
    ...traits,
    auto: own('_generate_next_value_') ?? traits.auto,
    construct: own('__new__') ?? own('__prepare__') ?? traits.construct,
    initialize: own('__init__') ?? traits.initialize,
    label: own('label') ?? traits.label,
    printsValue: own('__str__') || own('__format__') ? false : traits.printsValue,
    foreignBase: isOwnRoot ? definition.name : traits.foreignBase,
    doubt:
      isDataclass && !traits.isEnum ? 'its values are dataclasses, which JSON cannot carry' : traits.doubt,
  };
}

export function traitsOf(definition: Definition, project: Project): Traits {
  let traits = project.traits.get(definition);
  if (traits) return traits;
  // Stands while the bases are worked out, in case the class is among them.
  project.traits.set(definition, { foreignBase: 'itself' });
  if (definition.type === 'class') traits = traitsOfClass(definition, project);
  else {
    const { base, call } = definition;
    if (isDefinition(base)) project.bases.add(base);
    const mixin = call.keywords.get('type');
    const bases = [...(mixin ? [traitsOfBase(mixin, project)] : []), traitsOfValue(base, project)];
    traits = withKeywords(inherited(bases), call, /^(value|names|module|qualname|type|start)$/, project);
  }
  project.traits.set(definition, traits);
  return traits;
}
