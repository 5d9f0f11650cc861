import { clip } from './text.js';

/** Why an enum, a description or a field was refused. */
export type DefinitionErrorCode =
  | 'BAD_NAME'
  | 'BAD_MEMBERS'
  | 'BAD_VALUE'
  | 'BAD_OPTION'
  | 'BAD_ALIAS'
  | 'BAD_ARGUMENT'
  | 'BAD_DESCRIPTION'
  | 'BAD_FIELD'
  | 'DUPLICATE_NAME'
  | 'VALUE_COLLISION'
  | 'NAME_CLASH'
  | 'CHECK_FAILED'
  | 'NOT_SERIALIZABLE'
  | 'UNKNOWN_FORMAT'
  | 'TOO_LARGE';

/** Why an input was refused. */
export type ValueErrorCode =
  | 'INVALID_VALUE'
  | 'INVALID_NAME'
  | 'INVALID_TEXT'
  | 'AMBIGUOUS'
  | 'TOO_LONG'
  | 'NOT_A_MEMBER'
  | 'NO_CASE'
  | 'UNKNOWN_ENUM'
  | 'UNKNOWN_FORMAT'
  | 'BAD_TAG';

export const MAX_MESSAGE = 500;

/** `instanceof` by name, so that it holds for errors of the other build or of another copy. */
function isNamed(error: unknown, name: string): boolean {
  return error instanceof Error && error.name === name;
}

/** A mistake in what defines an enum. */
export class EnumDefinitionError extends TypeError {
  override readonly name: string = 'EnumDefinitionError';
  /** Stable across versions, unlike the message. */
  declare readonly code: DefinitionErrorCode;

  constructor(code: DefinitionErrorCode, message: string) {
    super(clip(message, MAX_MESSAGE));
    this.code = code;
  }

  static override [Symbol.hasInstance](error: unknown): error is EnumDefinitionError {
    return isNamed(error, 'EnumDefinitionError');
  }
}

/** An input that is not in an enum. */
export class EnumValueError extends RangeError {
  override readonly name: string = 'EnumValueError';
  /** Stable across versions, unlike the message. */
  declare readonly code: ValueErrorCode;
  /** The enum that refused the input. */
  declare readonly enumName: string;
  /** The input, as given. */
  declare readonly input: unknown;

  constructor(code: ValueErrorCode, message: string, enumName: string, input: unknown) {
    super(clip(message, MAX_MESSAGE));
    Object.assign(this, { code, enumName, input });
  }

  static override [Symbol.hasInstance](error: unknown): error is EnumValueError {
    return isNamed(error, 'EnumValueError');
  }
}

/** Refuses a definition. `subject` is the enum or the function that the problem concerns. */
export function refuse(subject: string, code: DefinitionErrorCode, problem: string): never {
  throw new EnumDefinitionError(code, `${clip(subject)}: ${problem}.`);
}
