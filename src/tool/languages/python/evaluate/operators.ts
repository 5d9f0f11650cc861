// Python's operators, on the values for which the result is certain.

import { checkResultSize, unknowable } from '../../constants.js';
import { equalityKey, is, isTrue, itemsOf, plain, printed, refuse, type Value } from './values.js';

const RAISES = 'raises an error in Python';
const MAX_EXACT = 2n ** 53n;

/** True and False count as 1 and 0. */
export function numeric(written: Value): bigint | number {
  const value = plain(written);
  if (typeof value === 'boolean') return BigInt(value);
  return typeof value === 'bigint' || typeof value === 'number' ? value : refuse(value);
}

export function integer(value: Value): bigint {
  const number = numeric(value);
  return typeof number === 'bigint' ? number : unknowable(RAISES);
}

export const bitLength = (value: bigint): bigint => BigInt(value.toString(2).replace(/^-|^0$/, '').length);

const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

function onIntegers(operator: string, a: bigint, b: bigint): Value {
  if (/^(<<|>>)$/.test(operator) ? b < 0n : /^(\/|\/\/|%)$/.test(operator) && !b) unknowable(RAISES);
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '//':
      return (a - modulo(a, b)) / b;
    case '%':
      return modulo(a, b);
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '>>':
      return a >> b;
    case '<<':
      checkResultSize(b);
      return a << b;
    case '**':
      if (b < 0n) break;
      checkResultSize((bitLength(a) || 1n) * b);
      return a ** b;
    case '/':
      // Python rounds the exact quotient once, which converting large operands first would not.
      if ([a, b].every((one) => one <= MAX_EXACT && one >= -MAX_EXACT)) return Number(a) / Number(b);
  }
  return unknowable('needs arithmetic whose last digit is not certain');
}

function onFloats(operator: string, a: number, b: number): number {
  if (![a, b].every(Number.isFinite) || (operator === '/' && !b)) unknowable('is not a finite number');
  const results: Record<string, number> = { '+': a + b, '-': a - b, '*': a * b, '/': a / b };
  return results[operator] ?? unknowable('needs arithmetic whose last digit is not certain');
}

function percentFormat(template: string, operand: Value): string {
  const pending = [...(Array.isArray(operand) ? operand : [operand])];
  const text = template.replace(/%(.?)/gs, (_, code) => {
    if (code === '%') return code;
    const value = pending.shift();
    if (value === undefined || (code !== 's' && code !== 'd')) return unknowable('formats a value');
    return printed(code === 's' ? value : integer(value));
  });
  return pending.length ? unknowable('formats a value') : text;
}

function repeated(sequence: string | Value[], times: Value): Value {
  const count = Math.max(0, Number(integer(times)));
  checkResultSize(Math.max(sequence.length, 1) * count);
  return typeof sequence === 'string' ? sequence.repeat(count) : Array(count).fill(sequence).flat();
}

function compared(operator: string, a: Value, b: Value): boolean | undefined {
  if (operator === '==' || operator === '!=')
    return (equalityKey(a) === equalityKey(b)) === (operator === '==');
  if (/^is( not)?$/.test(operator) && b === null) return (equalityKey(a) === 'null') === (operator === 'is');
  if (!/^[<>]=?$/.test(operator)) return undefined;
  const [x, y] = [numeric(a), numeric(b)];
  return { '<': x < y, '<=': x <= y, '>': x > y, '>=': x >= y }[operator];
}

export function binary(operator: string, left: Value, right: Value): Value {
  const comparison = compared(operator, left, right);
  if (comparison !== undefined) return comparison;
  const [a, b] = [plain(left), plain(right)];
  const isSequence = (value: Value): value is string | Value[] =>
    typeof value === 'string' || Array.isArray(value);
  if (operator === '%' && typeof a === 'string') return percentFormat(a, right);
  if (operator === '*' && isSequence(a)) return repeated(a, b);
  if (operator === '*' && isSequence(b)) return repeated(b, a);
  if (operator === '+' && typeof a === 'string') return typeof b === 'string' ? a + b : refuse(b);
  if (operator === '+' && ((Array.isArray(a) && Array.isArray(b)) || (is(a, 'list') && is(b, 'list')))) {
    const items = [...itemsOf(a), ...itemsOf(b)];
    checkResultSize(items.length);
    return Array.isArray(a) ? items : { type: 'list', items };
  }
  const [x, y] = [numeric(a), numeric(b)];
  if (typeof x === 'number' || typeof y === 'number') return onFloats(operator, Number(x), Number(y));
  const result = onIntegers(operator, x, y);
  return typeof a === 'boolean' && typeof b === 'boolean' && '&|^'.includes(operator)
    ? Boolean(result)
    : result;
}

export function unary(operator: string, operand: Value): Value {
  if (operator === 'not') return !isTrue(operand);
  if (operator === '+') return numeric(operand);
  if (operator === '-') return -numeric(operand);
  // A flag is inverted within its own bits.
  return operator === '~' && !is(operand, 'member') ? ~integer(operand) : unknowable('is worked out by code');
}

export function indexed(object: Value, key: Value): Value {
  const found = is(object, 'dict')
    ? object.pairs.find(([candidate]) => equalityKey(candidate) === equalityKey(key))?.[1]
    : itemsOf(plain(object)).at(Number(integer(key)));
  return found === undefined ? unknowable(RAISES) : found;
}
