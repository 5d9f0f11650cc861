// The enums that one file declares, wherever in it they stand.

import type { Facts } from '../../model/declaration.js';
import { describeValues } from '../../model/members.js';
import { addEnum, emptyReading, type Reading } from '../../model/reading.js';
import { unknowable } from '../constants.js';
import { describeDefinition, toJavaScript } from './enums/describe.js';
import { listValues } from './enums/lists.js';
import { isEnumBase, membersOf } from './enums/members.js';
import { isNamedLikeEnum, traitsOf } from './enums/traits.js';
import { hasMemberArgument } from './evaluate/rules.js';
import { type Definition, is, isDefinition, tolerantly, type Value } from './evaluate/values.js';
import type { Project } from './project.js';
import {
  type Binding,
  type Call,
  type ClassDefinition,
  dottedName,
  type Expression,
  type ParsedFile,
  type Scope,
} from './syntax/tree.js';

/** An enum or a list, or a class that may be an enum, at the place that declares it. */
export interface Candidate {
  facts: Facts;
  definition?: Definition | undefined;
  values?: Value[] | undefined;
  binding: Binding;
}

function factsOf({ name, line }: Binding, scope: Scope, project: Project): Facts {
  const names = [name];
  let isInFunction = false;
  for (let holder: Scope | undefined = scope; holder?.parent; holder = holder.parent) {
    isInFunction ||= holder.kind === 'function';
    if (!isInFunction) names.unshift(holder.name);
  }
  return {
    name: names.join(''),
    place: { file: project.files.labelOf(scope.file.path), line },
    language: 'python',
    hasOneIntegerType: true,
    ...(names.length > 1 && { localName: name }),
    ...((isInFunction || names.some((one) => one.startsWith('_'))) && { isPrivate: true }),
  };
}

const callsAuto = (value: Expression): boolean =>
  value.type === 'call' && !value.args.length && dottedName(value.callee).at(-1) === 'auto';

/** How much a class looks like an enum, going by its own text. */
function likenessOf({ args, body }: ClassDefinition): 'strong' | 'weak' | undefined {
  const values = body.bindings.filter(({ name, value }) => name[0] !== '_' && value.type !== 'function');
  const isMixedIn = args.length > 1 && /^(str|int)$/.test(dottedName(args[0] as Expression).join());
  const areConstants = values.length > 0 && values.every(({ name }) => /^[A-Z][A-Z\d_]*$/.test(name));
  if (args.length && (values.some(({ value }) => callsAuto(value)) || (isMixedIn && areConstants)))
    return 'strong';
  const types = new Set(values.map(({ value }) => (value.type === 'constant' ? typeof value.value : '')));
  const isUniform = types.size === 1 && (types.has('string') || types.has('bigint'));
  return args.length &&
    areConstants &&
    isUniform &&
    values.length > 1 &&
    values.length === body.bindings.length
    ? 'weak'
    : undefined;
}

/** The cheap test again, so that the bases of other classes are not followed through the project. */
function definitionOf({ value }: Binding, path: string, project: Project): Definition | undefined {
  const mayBeBase = (node: Expression): boolean => {
    const name = dottedName(node.type === 'call' ? node.callee : node.type === 'index' ? node.object : node);
    return name.length
      ? project.sieve.mayLeadTo('enum', path, name)
      : node.type === 'choice' && (mayBeBase(node.yes) || mayBeBase(node.no));
  };
  if (value.type === 'class')
    return [...value.args, ...value.decorators].some(mayBeBase) || likenessOf(value) ? value : undefined;
  if (value.type !== 'call' || !hasMemberArgument(value) || !mayBeBase(value)) return undefined;
  const made = tolerantly(() => project.evaluate(value));
  return is(made, 'functional') ? made : undefined;
}

export function candidatesIn(file: ParsedFile, project: Project): Candidate[] {
  const candidates: Candidate[] = [];
  const seen = new Set<Expression>();
  const visit = (scope: Scope): void => {
    for (const binding of scope.bindings) {
      const { value } = binding;
      if (seen.has(value)) continue;
      seen.add(value);
      const definition = definitionOf(binding, file.path, project);
      const values =
        definition || scope.kind === 'function' ? undefined : listValues(binding, file.path, project);
      if (definition) traitsOf(definition, project);
      if (definition || values)
        candidates.push({ facts: factsOf(binding, scope, project), definition, values, binding });
      if (value.type === 'class' || value.type === 'function') visit(value.body);
    }
  };
  for (const scope of file.scopes) if (!scope.name) visit(scope);
  return candidates;
}

/** A call that adds to an enum after its definition. */
function laterChange(definition: Definition, project: Project): Call | undefined {
  const { file } = definition.type === 'class' ? definition.body : definition.call.scope;
  return file.notableCalls.find(({ callee, args }) => {
    const name = callee.type === 'attribute' ? callee.name : dottedName(callee)[0];
    let subject = name === 'extend_enum' ? args[0] : name?.startsWith('_add_') ? callee : undefined;
    while (subject?.type === 'attribute' || subject?.type === 'index') {
      if (tolerantly(() => project.evaluate(subject as Expression)) === definition) return true;
      subject = subject.object;
    }
    return subject && tolerantly(() => project.evaluate(subject)) === definition;
  });
}

/** SQLAlchemy's `Enum` is a type of column. */
const MAKES_NO_ENUMS =
  /^(sqlalchemy|pydantic\w*|typing|unittest|rest_framework)\.|^\w*(Exception|Error)$|^(dict|list)$/;

function addForeign(reading: Reading, facts: Facts, definition: ClassDefinition, base: string): void {
  const likeness = likenessOf(definition);
  const { bindings, dynamicLine } = definition.body;
  const hasValues = bindings.some(
    ({ name, value }) => name[0] !== '_' && value.type !== 'function' && value.type !== 'class',
  );
  const reason = `its base ${base} is neither a known enum nor read from this project`;
  if (MAKES_NO_ENUMS.test(base)) return;
  if (likeness === 'strong' || (isNamedLikeEnum(base) && (hasValues || dynamicLine)))
    addEnum(reading, facts, () => unknowable(reason));
  else if (likeness)
    reading.warnings.push({ place: facts.place, text: `${facts.name} is not taken for an enum: ${reason}` });
}

/** Adds a candidate as an enum, as unread or as a warning, unless it turns out to be none of those. */
export function addCandidate(
  reading: Reading,
  { facts, definition, values }: Omit<Candidate, 'binding'>,
  project: Project,
): void {
  if (!definition) {
    const describe = () =>
      describeValues(
        facts.name,
        (values ?? []).map((one) => ({ value: toJavaScript(one) })),
      );
    addEnum(reading, { ...facts, isList: true, holdsOnly: 'values' }, () => ({ description: describe() }));
    return;
  }
  const { isEnum, foreignBase } = traitsOf(definition, project);
  if (!isEnum) {
    if (foreignBase && definition.type === 'class') addForeign(reading, facts, definition, foreignBase);
    return;
  }
  const members = membersOf(definition, project);
  if (members instanceof Map && !members.size && project.bases.has(definition)) return;
  addEnum(reading, facts, () => {
    const change = laterChange(definition, project);
    if (change) unknowable(`line ${change.line} adds to it as it runs`);
    const made = members instanceof Map ? [...members.values()] : unknowable(members.reason);
    const described = describeDefinition(facts.name, definition, made, project);
    for (const { name, label, aliasOf } of made) {
      if (aliasOf || typeof label !== 'object') continue;
      const text = `${facts.name} is read without some labels: that of ${name} ${label.reason}`;
      reading.warnings.push({ place: facts.place, text });
      break;
    }
    return described;
  });
}

/** What else there is to say of a file: a syntax error, and enums that calls make without declaring them. */
export function problemsIn(file: ParsedFile, candidates: Candidate[], project: Project): Reading {
  const reading = emptyReading();
  const placeAt = (line: number) => ({ file: project.files.labelOf(file.path), line });
  if (file.errorLine)
    reading.unread.push({ place: placeAt(file.errorLine), reason: 'it has a syntax error' });
  const declared = new Set<Expression>(candidates.map(({ binding }) => binding.value));
  for (const call of new Map(file.notableCalls.map((one) => [one.at, one])).values()) {
    const { callee, args, line } = call;
    const isConversion = callee.type === 'attribute' && callee.name === '_convert_';
    if (declared.has(call) || !hasMemberArgument(call)) continue;
    const target = tolerantly(() => project.evaluate(isConversion ? callee.object : callee));
    if (!isEnumBase(target, project)) {
      const changed =
        dottedName(callee).at(-1) === 'extend_enum'
          ? tolerantly(() => project.evaluate(args[0] as Expression))
          : null;
      const isOwn = candidates.some(({ definition }) => isDefinition(changed) && definition === changed);
      if (changed !== null && !isOwn)
        reading.unread.push({ place: placeAt(line), reason: 'it adds a member to an enum as it runs' });
      continue;
    }
    const name = args[0]?.type === 'constant' ? String(args[0].value) : undefined;
    if (isConversion)
      reading.unread.push({
        name,
        isPrivate: name?.startsWith('_'),
        place: placeAt(line),
        reason: 'its members are gathered as it runs',
      });
    else
      reading.warnings.push({
        place: placeAt(line),
        text: `${name ?? 'an enum'} is made as the code runs, and is not read`,
      });
  }
  return reading;
}
