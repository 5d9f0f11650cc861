import { refuse } from '../core/errors.js';
import { show } from '../core/text.js';
import { type Token, tokensOf } from './tokens.js';

/** What compilers write for a class field when they target an older JavaScript. */
const FIELD_HELPER = /^(_*defineProperty|_define_property|__publicField)\d*$/;

const quotes = (token: Token | undefined, key: string): boolean =>
  !!token && /^["']/.test(token.text) && token.text.slice(1, -1) === key;

/** The tokens inside the first braces after the token at `start`, and at its depth. */
function bodyAfter(tokens: Token[], start: number): Token[] {
  const depth = tokens[start]?.depth;
  const find = (text: string, from: number): number =>
    tokens.findIndex((token, at) => at > from && token.text === text && token.depth === depth);
  const opening = find('{', start);
  return opening < 0 ? [] : tokens.slice(opening + 1, find('}', opening));
}

/** Whether a token of a class's body is the first of a field or a method. */
function startsElement(body: Token[], at: number): boolean {
  const [before, token] = [body[at - 1], body[at] as Token];
  if (token.depth !== 1) return false;
  if (!before || before.text === ';' || before.text === '}') return true;
  const isModifier = before.text === 'static' && startsElement(body, at - 1);
  return token.startsLine && before.endsValue && !isModifier && token.text !== '[';
}

function hasField(body: Token[], key: string): boolean {
  return body.some((token, at) => {
    const isComputed = token.text === '[' && quotes(body[at + 1], key) && body[at + 2]?.text === ']';
    if (!isComputed && token.text !== key && !quotes(token, key)) return false;
    const after = body[at + (isComputed ? 3 : 1)];
    const endsName = !after || /^[=;]$/.test(after.text) || (after.startsLine && after.text !== '(');
    return endsName && startsElement(body, at);
  });
}

/** A function or a class inside the constructor has another `this`. */
function hasCompiledField(body: Token[], key: string): boolean {
  const isNested = ({ text }: Token, at: number): boolean =>
    /^(function|class)$/.test(text) && body[at - 1]?.text !== '.' && body[at + 1]?.text !== ':';
  const nested = new Set(body.flatMap((token, at) => (isNested(token, at) ? bodyAfter(body, at) : [])));
  return body.some(
    (token, at) =>
      quotes(token, key) &&
      !nested.has(token) &&
      /^(this|_this\d*)$/.test(body[at - 2]?.text ?? '') &&
      FIELD_HELPER.test(body[at - 4]?.text ?? ''),
  );
}

function declaresField(source: string, key: string): boolean {
  if (!source.includes(key)) return false;
  const tokens = tokensOf(source);
  if (tokens[0]?.text !== 'class') return hasCompiledField(bodyAfter(tokens, 0), key);
  // The last braces: what the class extends may have some too.
  const body = tokens.slice(tokens.findLastIndex(({ text, depth }) => text === '{' && !depth) + 1, -1);
  const start = body.findIndex(({ text }, at) => text === 'constructor' && startsElement(body, at));
  return hasField(body, key) || (start >= 0 && hasCompiledField(bodyAfter(body, start), key));
}

/**
 * A class field is defined on each instance, not assigned, so it would hide the prototype's accessor without
 * ever calling it. So would a base class's. Nothing but the source shows this before the damage is done.
 */
export function refuseShadowing(target: object | null, key: PropertyKey): void {
  const owner = target?.constructor;
  if (!owner || owner.prototype !== target || typeof key === 'symbol') return;
  if (declaresField(Function.prototype.toString.call(owner), String(key))) {
    refuse(
      owner.name,
      'BAD_FIELD',
      `the class field ${show(key)} would hide the guard. Mark it "declare" or "accessor"`,
    );
  }
  refuseShadowing(Object.getPrototypeOf(target), key);
}
