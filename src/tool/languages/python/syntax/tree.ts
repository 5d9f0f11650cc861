// What is kept of a file once its syntax tree is freed: its scopes, and what each name in them is bound to.

/** A module as an import names it. */
export interface ModuleName {
  /** The file that holds the import. */
  from: string;
  /** The number of leading dots. */
  dots: number;
  parts: string[];
}

/** Offsets in a file's text. */
export type Span = [start: number, end: number];

export interface Name {
  type: 'name';
  name: string;
  scope: Scope;
  at: number;
}

export interface Arguments {
  args: Expression[];
  keywords: Map<string, Expression>;
}

export interface Call extends Arguments {
  type: 'call';
  callee: Expression;
  scope: Scope;
  at: number;
  line: number;
}

export interface ClassDefinition extends Arguments {
  type: 'class';
  name: string;
  decorators: Expression[];
  body: Scope;
}

export interface Parameter {
  name: string;
  /** `rest` is `*name`, and `keywords` is `**name`. */
  takes: 'one' | 'rest' | 'keywords';
  fallback?: Expression | undefined;
}

/** A statement of one of the few methods that decide a member's value or label. */
export type Step =
  | { type: 'assign'; targets: Expression[]; value: Expression }
  | { type: 'return'; value: Expression }
  | { type: 'if'; test: Expression; yes: Step[]; no: Step[] }
  | { type: 'raise' | 'other' };

export interface FunctionDefinition {
  type: 'function';
  name: string;
  decorators: Expression[];
  body: Scope;
  span: Span;
  /** Left out where the function has no bearing on members. */
  code?: { parameters: Parameter[]; steps: Step[]; touchesValue: boolean; touchesLabel: boolean } | undefined;
}

export type Expression =
  | Name
  | Call
  | ClassDefinition
  | FunctionDefinition
  | { type: 'constant'; value: string | bigint | number | boolean | null }
  | { type: 'attribute'; object: Expression; name: string }
  | { type: 'index'; object: Expression; items: Expression[] }
  | { type: 'tuple' | 'list' | 'text'; items: Expression[] }
  | { type: 'dict'; pairs: [Expression, Expression][] }
  | { type: 'operator'; operator: string; operands: Expression[] }
  | { type: 'choice'; test: Expression; yes: Expression; no: Expression }
  | { type: 'unpack'; source: Expression; index: number; count: number }
  | { type: 'import'; module: ModuleName; name?: string }
  | { type: 'lambda' }
  /** `reason` continues "the value of A". */
  | { type: 'unknown'; reason: string };

/** The comments and the docstring around an assignment in a class. */
export interface Remarks {
  above: string[];
  beside?: string | undefined;
  docstring?: string | undefined;
}

export interface Binding {
  /** `*` for a star import. */
  name: string;
  value: Expression;
  /** The offset from which it holds. */
  at: number;
  line: number;
  lastLine: number;
  isIndented: boolean;
  /** It stands in a branch or a loop, which may not run. */
  isConditional: boolean;
  remarks?: Remarks | undefined;
}

export interface Scope {
  kind: 'module' | 'class' | 'function';
  /** Of the class or function. */
  name: string;
  parent: Scope | undefined;
  file: ParsedFile;
  /** In the order of the text. */
  bindings: Binding[];
  byName: Map<string, Binding[]>;
  /** A line that may add names in a way that the text does not show, as `vars()[name] = value` does. */
  dynamicLine?: number | undefined;
}

export interface ParsedFile {
  path: string;
  /** The module's comes first. */
  scopes: Scope[];
  /** Names that `global`, `nonlocal` or `:=` may bind anywhere. */
  unstableNames: Set<string>;
  /** Calls whose callee is named like something that makes or alters an enum. */
  notableCalls: Call[];
  /** The statements that run on import, without the bodies of functions. */
  runOnImport: Span[];
  /** The line of the first syntax error. Only the statements that surely end before it are kept. */
  errorLine?: number | undefined;
}

export function newScope(kind: Scope['kind'], name: string, file: ParsedFile, parent?: Scope): Scope {
  const scope: Scope = { kind, name, parent, file, bindings: [], byName: new Map() };
  file.scopes.push(scope);
  return scope;
}

export const moduleScope = (file: ParsedFile): Scope => file.scopes[0] as Scope;

export const unknown = (reason: string): Expression => ({ type: 'unknown', reason });

/** The parts of `a.b.c`, or none for any other expression. */
export function dottedName(expression: Expression): string[] {
  if (expression.type === 'name') return [expression.name];
  if (expression.type !== 'attribute') return [];
  const parts = dottedName(expression.object);
  return parts.length ? [...parts, expression.name] : [];
}

/** The `c` of `a.b.c`, of `a().c` and of `c` itself. Empty for any other expression. */
export const lastName = (node: Expression): string =>
  node.type === 'name' || node.type === 'attribute' ? node.name : '';

/** A copy of a piece of a text. The piece itself would keep the whole text in memory. */
export const detached = (piece: string): string => (piece.length < 13 ? piece : ` ${piece}`.slice(1));

/** As Python reads a source: without a byte order mark, and with one kind of line end. */
export function normalized(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
