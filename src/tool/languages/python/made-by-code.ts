// Whether importing a module may make enums that its text does not declare. A wrong yes only costs running it.

import { candidatesIn } from './declarations.js';
import { isEnumBase } from './enums/members.js';
import { traitsOf } from './enums/traits.js';
import { importedName, is, tolerantly, type Value } from './evaluate/values.js';
import type { Project } from './project.js';
import { type Expression, moduleScope, type ParsedFile, type Scope, type Span } from './syntax/tree.js';

/** A callee or a decorator. The second group is there unless the call plainly has one argument or none. */
const CALL = /(?<![\w.])([A-Za-z_][\w.]*)(?:\((?=([^()]*[,(*])?)|(?<=^@[\w.]+)$)/g;
const MAKERS =
  /^(builtins\.(exec|eval|globals|setattr)|types\.new_class|enum\.Enum(Meta|Type))$|^(?!enum\.|builtins\.|sqlalchemy\.|strawberry\.).*enum[^.]*$/i;

function holdsEnum(scope: Scope, project: Project): boolean {
  return candidatesIn(scope.file, project).some(({ definition, binding }) => {
    return definition && traitsOf(definition, project).isEnum && scope.bindings.includes(binding);
  });
}

/** The name of a call in these spans that may make an enum, itself or through the project's functions. */
function makerIn(
  spans: Span[],
  scope: Scope,
  declaredAt: Set<number>,
  seen: Set<Value>,
  project: Project,
): string | undefined {
  const text = project.sources.textOf(scope.file.path);
  for (const [start, end] of spans) {
    for (const { 1: written = '', 2: hasArguments, index } of text.slice(start, end).matchAll(CALL)) {
      if (declaredAt.has(start + index)) continue;
      const [name = '', ...rest] = written.split('.');
      const first: Expression = { type: 'name', name, scope, at: end };
      const callee = rest.reduce(
        (object: Expression, part): Expression => ({ type: 'attribute', object, name: part }),
        first,
      );
      const target = tolerantly(() => project.evaluate(callee));
      const imported = importedName(target) ?? '';
      if (hasArguments && isEnumBase(target, project)) return written;
      if (MAKERS.test(imported) && (imported !== 'builtins.setattr' || scope.kind === 'module'))
        return written;
      if (!is(target, 'function') || seen.has(target)) continue;
      seen.add(target);
      if (holdsEnum(target.body, project) || makerIn([target.span], target.body, new Set(), seen, project))
        return written;
    }
  }
  return undefined;
}

/** Gives the reason, if there is one. */
export function whyCodeMayMakeEnums(file: ParsedFile, project: Project): string | undefined {
  const declaredAt = candidatesIn(file, project).flatMap(({ definition }) =>
    definition?.type === 'functional' ? [definition.call.at] : [],
  );
  const maker = makerIn(file.runOnImport, moduleScope(file), new Set(declaredAt), new Set(), project);
  return maker && `it calls ${maker}, which may make enums`;
}
