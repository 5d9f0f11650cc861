// What one parsed statement does to types, schemas, the search path or the transaction.

import type { AlterEnumStmt, FuncCall, Node, RangeVar, TransactionStmt } from 'libpg-query';
import { as, constantText, type Fields, findAll, type Kind, parseTypeName, stringsOf } from './parser.js';
import type { Statement } from './statements.js';
import type { Action } from './steps.js';

const nameIn = (node: Node | undefined): string[] => stringsOf(as(node, 'List')?.items);

/** The tree leaves out an empty label, so the keyword before the last label tells the forms apart. */
function alterEnum(node: AlterEnumStmt, { words }: Statement): Action[] {
  const [type, label, keyword] = [stringsOf(node.typeName), node.newVal ?? '', words.at(-2)];
  if (node.oldVal || keyword === 'to') return [{ do: 'relabel', type, label: node.oldVal ?? '', to: label }];
  const beside = node.newValNeighbor ?? (keyword === 'before' || keyword === 'after' ? '' : undefined);
  const [ifNotExists, isAfter] = [Boolean(node.skipIfNewValExists), Boolean(node.newValIsAfter)];
  return [{ do: 'add', type, label, ifNotExists, beside, isAfter }];
}

function transaction({ kind, chain, savepoint_name: name = '' }: TransactionStmt): Action[] {
  const actions: Record<string, Action> = {
    TRANS_STMT_BEGIN: { do: 'begin' },
    TRANS_STMT_START: { do: 'begin' },
    TRANS_STMT_COMMIT: { do: 'commit', isChained: chain },
    TRANS_STMT_ROLLBACK: { do: 'rollback', isChained: chain },
    TRANS_STMT_SAVEPOINT: { do: 'savepoint', name },
    TRANS_STMT_RELEASE: { do: 'release', name },
    TRANS_STMT_ROLLBACK_TO: { do: 'rollbackTo', name },
  };
  return [actions[kind ?? ''] ?? []].flat();
}

/** `set_config('search_path', 'a, "B"', false)`, which pg_dump writes. */
function setConfig({ funcname, args = [] }: FuncCall): Action[] {
  const [setting, value] = args.map(constantText);
  if (stringsOf(funcname).at(-1) !== 'set_config' || setting !== 'search_path' || value === undefined)
    return [];
  const names = value.match(/(?:"[^"]*")+|[^\s,]+/g) ?? [];
  const schemas = names.flatMap((name) => parseTypeName(`schema.${name}`)?.at(-1) ?? []);
  return [{ do: 'setPath', schemas, isLocal: Boolean(as(args[2], 'A_Const')?.boolval?.boolval) }];
}

function catalogWrites(node: Node, { text }: Statement): Action[] {
  if (!/pg_(enum|type)/i.test(text)) return [];
  return ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt']
    .flatMap((kind) => findAll<{ relation?: RangeVar }>(node, kind))
    .filter(({ relation }) => relation?.relname === 'pg_enum' || relation?.relname === 'pg_type')
    .map(({ relation }) => ({ do: 'obscure', cause: `a direct write to ${relation?.relname}`, text }));
}

const RULES: { [Of in Kind]?: (node: Fields<Of>, statement: Statement) => Action[] } = {
  CreateEnumStmt: ({ typeName, vals }) => [
    { do: 'create', type: stringsOf(typeName), labels: stringsOf(vals) },
  ],
  CompositeTypeStmt: ({ typevar }) => [
    { do: 'create', type: [typevar?.schemaname ?? [], typevar?.relname ?? []].flat() },
  ],
  CreateRangeStmt: ({ typeName }) => [{ do: 'create', type: stringsOf(typeName) }],
  AlterEnumStmt: alterEnum,
  RenameStmt: ({ renameType, object, subname = '', newname }) => {
    if (renameType === 'OBJECT_SCHEMA') return [{ do: 'moveSchema', schema: subname, to: newname }];
    return renameType === 'OBJECT_TYPE' ? [{ do: 'move', type: nameIn(object), to: { name: newname } }] : [];
  },
  AlterObjectSchemaStmt: ({ objectType, object, newschema }) =>
    objectType === 'OBJECT_TYPE' ? [{ do: 'move', type: nameIn(object), to: { schema: newschema } }] : [],
  DropStmt: ({ removeType, objects = [], behavior, missing_ok: ifExists = false }) => {
    if (removeType === 'OBJECT_TYPE')
      return objects.map((one) => ({ do: 'drop', type: stringsOf(as(one, 'TypeName')?.names), ifExists }));
    const takesTypes = removeType === 'OBJECT_SCHEMA' && behavior === 'DROP_CASCADE';
    return takesTypes ? stringsOf(objects).map((schema) => ({ do: 'moveSchema', schema })) : [];
  },
  VariableSetStmt: ({ kind, name, args, is_local: isLocal = false }) => {
    if (kind === 'VAR_SET_CURRENT' || (kind !== 'VAR_RESET_ALL' && name?.toLowerCase() !== 'search_path'))
      return [];
    return [{ do: 'setPath', schemas: args?.flatMap((one) => constantText(one) ?? []), isLocal }];
  },
  TransactionStmt: transaction,
  SelectStmt: (node, { text }) =>
    /set_config/i.test(text) ? findAll<FuncCall>(node.targetList, 'FuncCall').flatMap(setConfig) : [],
};

export function actionsOf(node: Node, statement: Statement): Action[] {
  const [[kind, fields]] = Object.entries(node) as [[Kind, never]];
  return [...(RULES[kind]?.(fields, statement) ?? []), ...catalogWrites(node, statement)];
}
