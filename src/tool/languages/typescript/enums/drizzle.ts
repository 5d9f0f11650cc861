// Drizzle's `pgEnum('role', [...])` and `schema.enum('role', [...])`. Each goes by its type's name, as in a database.

import type { Node } from '@babel/types';
import { unknowable } from '../../constants.js';
import type { Call } from '../names/nested.js';
import { importedAt, originAt } from '../names/references.js';
import type { Binding, Term } from '../names/scope.js';
import { accessOf, lastNameOf, unwrap } from '../syntax/nodes.js';
import { type Part, partsOf } from '../values/collections.js';
import type { Evaluation } from '../values/evaluate.js';
import { valueAcrossFiles } from '../values/library.js';
import { describeParts, type Found } from './found.js';
import { ifKnowable } from './library-calls.js';
import { choicesIfOptions, sourceOfValues } from './schemas.js';

const isCallOf = (name: string, { node, scope }: Term): boolean => {
  if (node.type !== 'CallExpression') return false;
  const [specifier, imported] = importedAt({ node: node.callee, scope });
  return specifier ? imported === name : lastNameOf(node.callee) === name;
};

/** The argument of the `pgSchema` call on which this is `.enum(...)`. */
function schemaNameOf({ node, scope }: Call, { follow }: Evaluation): Term | undefined {
  const access = accessOf(unwrap(node.callee));
  if (access?.key !== 'enum' || node.arguments.length !== 2) return undefined;
  const receiver = { node: access.object, scope };
  const made = originAt(receiver, follow)?.value ?? receiver;
  const call = unwrap(made.node);
  const isSchema = call.type === 'CallExpression' && isCallOf('pgSchema', { ...made, node: call });
  return isSchema && call.arguments[0] ? { ...made, node: call.arguments[0] } : undefined;
}

function labelsOf(list: unknown): Part[] {
  const parts = Object(list) === list ? partsOf(list as object) : unknowable('its values are not a list');
  if (!parts.every(([, value]) => typeof value === 'string')) unknowable('its values are not all strings');
  return parts.map(([, value, source]) => [value, value, source]);
}

/** Each also gives the expression of its labels, which may name a list. */
export function drizzleEnums(
  calls: Call[],
  owners: Map<Node, Binding>,
  evaluation: Evaluation,
): (Found & { labels: Term })[] {
  return calls.flatMap((call) => {
    const schemaName = schemaNameOf(call, evaluation);
    const [typeName, list] = call.node.arguments.map((node) => ({ node, scope: call.scope }));
    if (!typeName || !list || !(schemaName || isCallOf('pgEnum', call))) return [];
    const labels = choicesIfOptions(sourceOfValues(list), evaluation.follow);
    const textAt = (term: Term): string => {
      const text = valueAcrossFiles(term, evaluation);
      return typeof text === 'string' && text ? text : unknowable('its name is not a string');
    };
    const databaseName = () => ({
      name: textAt(typeName),
      ...(schemaName && { schema: textAt(schemaName) }),
    });
    const { name, schema } = ifKnowable(databaseName) ?? {};
    const owner = owners.get(call.node);
    return {
      at: owner ?? call,
      identities: [call.node],
      ownName: owner?.name ?? call.ownName ?? call.nearestName ?? 'default',
      holders: [],
      givenName: schema ? `${schema}.${name}` : name,
      facts: { holdsOnly: 'text' },
      labels,
      describe: (name) => ({
        databaseName: databaseName(),
        ...describeParts(name, labelsOf(valueAcrossFiles(labels, evaluation)), false),
      }),
    };
  });
}
