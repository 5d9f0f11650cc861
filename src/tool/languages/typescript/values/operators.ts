import { checkResultSize, unknowable } from '../../constants.js';

/** These are JavaScript's own operators, so they also take the bigints and strings that their types deny. */
const BINARY: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

const UNARY: Record<string, (a: number) => unknown> = {
  '+': (a) => +a,
  '-': (a) => -a,
  '~': (a) => ~a,
  '!': (a) => !a,
};

export const isLiteral = (value: unknown): value is string | number | bigint =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';

function checkBigintSize(operator: string, a: unknown, b: unknown): void {
  if (typeof a !== 'bigint' || typeof b !== 'bigint') return;
  if (operator === '*') checkResultSize(a.toString(2).length + b.toString(2).length);
  if (operator === '<<') checkResultSize(b);
  if (operator === '>>') checkResultSize(-b);
  if (operator === '**') checkResultSize(BigInt(a.toString(2).length) * b);
}

/** Applies an operator to one operand or two. */
export function operate(operator: string, ...operands: unknown[]): unknown {
  const apply = (operands.length === 1 ? UNARY : BINARY)[operator];
  if (!apply || !operands.every(isLiteral))
    unknowable(`its value uses ${operator} in a way that is not constant`);
  const [a, b] = operands as [number, number];
  checkBigintSize(operator, a, b);
  try {
    return apply(a, b);
  } catch {
    return unknowable(`its value has a ${operator} that would throw`);
  }
}
