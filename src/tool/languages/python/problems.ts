// What there is to say of a file besides its declarations: a syntax error, and calls that make or alter enums.

import { emptyReading, type Reading } from '../../model/reading.js';
import { foreignBaseReason, MAKES_NO_ENUMS } from './enums/lookalikes.js';
import { isEnumBase } from './enums/members.js';
import { traitsOfValue } from './enums/traits.js';
import { hasMemberArgument } from './evaluate/rules.js';
import { type Definition, isDefinition, scopeOf, tolerantly, type Value } from './evaluate/values.js';
import type { Project } from './project.js';
import { type Call, type Expression, lastName, type ParsedFile } from './syntax/tree.js';

/** The enum that `extend_enum(E, ...)` or `E.A._add_alias_(...)` adds to. */
function alteredBy({ callee, args }: Call, project: Project): Definition | undefined {
  const name = lastName(callee);
  let subject = name === 'extend_enum' ? args[0] : name.startsWith('_add_') ? callee : undefined;
  while (subject) {
    const node: Expression = subject;
    const value = tolerantly(() => project.evaluate(node));
    if (isDefinition(value)) return value;
    subject =
      node.type === 'attribute' || node.type === 'index'
        ? node.object
        : node.type === 'call'
          ? node.callee
          : undefined;
  }
  return undefined;
}

/** A call in an enum's own file that adds to it after its definition. */
export function laterChange(definition: Definition, project: Project): Call | undefined {
  const { file } = scopeOf(definition);
  if (!project.alterations.has(file))
    project.alterations.set(file, new Map(file.notableCalls.map((call) => [alteredBy(call, project), call])));
  return project.alterations.get(file)?.get(definition);
}

function addCall(reading: Reading, call: Call, project: Project): void {
  const { callee, args, line, scope } = call;
  const place = { file: project.files.labelOf(scope.file.path), line };
  const name = args[0]?.type === 'constant' ? String(args[0].value) : undefined;
  const unread = (reason: string): void =>
    void reading.unread.push({
      name,
      isPrivate: name?.startsWith('_') || scope.kind === 'function',
      place,
      reason,
    });
  const evaluate = (node: Expression): Value => tolerantly(() => project.evaluate(node));

  if (lastName(callee) === 'extend_enum') {
    const altered = alteredBy(call, project);
    if (!altered || scopeOf(altered).file !== scope.file) unread('it adds a member to an enum as it runs');
  } else if (callee.type === 'attribute' && callee.name === '_convert_') {
    if (isEnumBase(evaluate(callee.object), project)) unread('its members are gathered as it runs');
  } else if (isEnumBase(evaluate(callee), project))
    reading.warnings.push({ place, text: `${name ?? 'an enum'} is made as the code runs, and is not read` });
  // Only the functional form gives a call the name that it is bound to.
  else if (scope.byName.get(name ?? '')?.some(({ value }) => value === call)) {
    const { foreignBase } = traitsOfValue(evaluate(callee), project, lastName(callee));
    if (foreignBase && !MAKES_NO_ENUMS.test(foreignBase)) unread(foreignBaseReason(foreignBase));
  }
}

export function problemsIn(file: ParsedFile, declared: Expression[], project: Project): Reading {
  const reading = emptyReading();
  if (file.errorLine) {
    const place = { file: project.files.labelOf(file.path), line: file.errorLine };
    reading.unread.push({ place, reason: 'it has a syntax error' });
  }
  const declaredCalls = new Set(declared);
  // A method may be converted twice, as steps and as a scope.
  for (const call of new Map(file.notableCalls.map((one) => [one.at, one])).values())
    if (!declaredCalls.has(call) && hasMemberArgument(call)) addCall(reading, call, project);
  return reading;
}
