// The enums that one file declares, wherever in it they stand.

import type { Facts } from '../../model/declaration.js';
import { describeValues } from '../../model/members.js';
import { addEnum, type Reading } from '../../model/reading.js';
import { unknowable } from '../constants.js';
import { describeDefinition, toJavaScript } from './enums/describe.js';
import { listValues } from './enums/lists.js';
import { addLookalike, likenessOf } from './enums/lookalikes.js';
import { membersOf } from './enums/members.js';
import { traitsOf } from './enums/traits.js';
import { hasMemberArgument } from './evaluate/rules.js';
import { type Definition, is, tolerantly, type Value } from './evaluate/values.js';
import { laterChange } from './problems.js';
import type { Project } from './project.js';
import {
  type Binding,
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

/** The cheap test again, so that the bases of other classes are not followed through the project. */
function mayBeBase(node: Expression, path: string, project: Project): boolean {
  const within = (parts: Expression[]): boolean => parts.some((part) => mayBeBase(part, path, project));
  if (node.type === 'call') return within([node.callee, ...node.args]);
  if (node.type === 'index') return within([node.object]);
  if (node.type === 'choice') return within([node.yes, node.no]);
  const name = dottedName(node);
  return name.length > 0 && project.sieve.mayLeadTo('enum', path, name);
}

function definitionOf({ value }: Binding, path: string, project: Project): Definition | undefined {
  if (value.type === 'class') {
    const isSuspect = [...value.args, ...value.decorators].some((one) => mayBeBase(one, path, project));
    return isSuspect || likenessOf(value) ? value : undefined;
  }
  if (value.type !== 'call' || !hasMemberArgument(value) || !mayBeBase(value.callee, path, project))
    return undefined;
  const made = tolerantly(() => project.evaluate(value));
  return is(made, 'functional') ? made : undefined;
}

/** A base that has to do with enums, and that only running the code would give. */
function hasComputedBase({ args, body }: ClassDefinition, project: Project): boolean {
  return args.some(
    (base) =>
      mayBeBase(base, body.file.path, project) &&
      is(
        tolerantly(() => project.evaluate(base)),
        'unknown',
      ),
  );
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
    if (foreignBase && definition.type === 'class')
      addLookalike(reading, facts, definition, foreignBase, hasComputedBase(definition, project));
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
