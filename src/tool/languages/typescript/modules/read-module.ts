// A file that is named on its own: what it exports, wherever that is declared, and then the rest of its own.

import type { Node } from '@babel/types';
import { clip, show } from '../../../../core/text.js';
import { placeText } from '../../../model/declaration.js';
import { emptyReading } from '../../../model/reading.js';
import type { ModuleReading } from '../../language.js';
import { enumsIn } from '../enums/in-module.js';
import { hiddenExportOf } from '../names/mutations.js';
import { type Binding, type Module, placeOf } from '../names/scope.js';
import { coreOf } from '../syntax/nodes.js';
import { type Export, exportsOfModule, identitiesOf } from './exports.js';
import { mayBeEnum } from './made-by-code.js';
import { addEnums, type Reached, withExports } from './naming.js';
import { isModule, type Project } from './project.js';

/** Tells of the re-exports that lead nowhere, once for each file or package. */
function reportUnfollowed(reading: ModuleReading, imports: Binding[], project: Project): void {
  const reported = new Set<unknown>();
  for (const binding of imports) {
    const { specifier = '', path = [], isTypeOnly } = binding.imported ?? {};
    const [source, place] = [project.sourceOf(binding), placeOf(binding)];
    const key = typeof source === 'string' ? `${place.file}\0${specifier}` : source;
    // A type can only be a list, unless it is in the project, where it may name an enum.
    const isBeside = source === 'asset' || specifier === 'enumerant' || (isTypeOnly && source === 'package');
    if (isBeside || reported.has(key)) continue;
    const reason = `it re-exports from ${show(specifier)}`;
    // `export const url = settings.url` reads a property of something imported, and re-exports nothing.
    const isProperty = path.length > 1;
    if (!isTypeOnly && (!isProperty || /^\p{Lu}/u.test(path.at(-1) ?? '')))
      reading.leavesOpen ??= `${reason}, which was not read`;
    if (isProperty) continue;
    reported.add(key);
    if (source === 'missing') reading.unread.push({ place, reason: `${reason}, which was not found` });
    else if (source === 'package')
      reading.warnings.push({ place, text: `${reason}, and packages are not parsed` });
    else if (!isModule(source)) reading.unread.push(source);
    else reading.warnings.push({ place, text: `${reason}, whose text does not export ${show(path[0])}` });
  }
}

/**
 * Two ways to hand on an import that are not how enums are re-exported: `Client.Decimal = Decimal`, and in a file of
 * components `const Dialog = Primitive.Root` from a package.
 */
function isHandedOn({ identities, origin }: Export, project: Project): boolean {
  const [first] = identities as [Binding];
  if (first.node.type === 'MemberExpression' && first.holders.length) return true;
  if (!origin.imported || !/x$/.test(origin.scope.module.path)) return false;
  const isConstant = identities.some((one) => 'scope' in one && one.isVariable === false);
  return isConstant && project.sourceOf(origin) === 'package';
}

function computedKeyIn({ value }: Binding): Node | undefined {
  const node = value && coreOf(value.node);
  return node?.type === 'ObjectExpression'
    ? node.properties.find((one) => 'key' in one && one.computed)
    : undefined;
}

/** Why running might find an enum among exports that parsing knows as none. */
function doubtAbout(
  others: Export[],
  sources: Binding[],
  isEnum: (binding: Binding) => boolean,
  project: Project,
): string | undefined {
  for (const source of sources) {
    const { scope } = source;
    const node = computedKeyIn(source) ?? scope.module.unclearExport ?? hiddenExportOf(scope.module);
    if (node) return `the code at ${placeText(placeOf({ node, scope }))} adds exports`;
  }
  if (sources.some((source) => source.value && !isEnum(source) && mayBeEnum(source, project)))
    return 'its exports are made by code';
  // Running looks into no namespace.
  const made = others.find(
    ({ path, origin }) => !path.length && !origin.imported && mayBeEnum(origin, project),
  );
  return made && `its export ${clip(made.name)} is made by code`;
}

export function readExports(module: Module, project: Project): ModuleReading {
  const { list, sources } = exportsOfModule(module, project.follow);
  const bindings = list
    .flatMap(({ identities }) => identities)
    .filter((one): one is Binding => 'scope' in one);
  const modules = new Set([module, ...bindings.map(({ scope }) => scope.module)]);
  const all = withExports(
    [...modules].flatMap((one) => enumsIn(one, project)),
    list,
  );
  const order = new Map(list.map((one, at) => [one, at]));
  const rankOf = ({ exported }: Reached): number => (exported && order.get(exported)) ?? list.length;
  const enums = all
    .filter(({ found, exported }) => exported ?? found.at.scope.module === module)
    .sort((a, b) => rankOf(a) - rankOf(b));

  const reading: ModuleReading = emptyReading();
  addEnums(reading, enums, module.path, true);
  const unread = reading.unread.find(({ isPrivate }) => !isPrivate);
  const partial = reading.declarations.find(
    ({ notSerializable, isPrivate }) => notSerializable && !isPrivate,
  );
  if (unread) reading.leavesOpen = `${clip(unread.name ?? '')}: ${unread.reason}`;
  else if (partial) reading.leavesOpen = partial.notSerializable?.replace(/\.$/, '');

  const ends = [...sources, ...list.filter((one) => !isHandedOn(one, project)).map(({ origin }) => origin)];
  reportUnfollowed(
    reading,
    ends.filter(({ imported }) => imported),
    project,
  );
  const identities = new Set(enums.flatMap(({ found }) => found.identities));
  const isEnum = (binding: Binding): boolean => identitiesOf(binding).some((one) => identities.has(one));
  const others = list.filter((one) => !one.identities.some((each) => identities.has(each)));
  reading.leavesOpen ??= doubtAbout(others, [...sources], isEnum, project);
  reading.usesLibrary = enums.some(({ found, exported }) => found.library && exported);
  reading.knownExports = list
    .filter(({ path, origin }) => !path.length && !origin.imported)
    .map(({ name }) => name);
  return reading;
}
