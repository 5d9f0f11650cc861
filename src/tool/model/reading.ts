// All that a reader has to say of a source. What it cannot read it names; it never drops anything.

import { EnumDefinitionError } from '../../core/errors.js';
import type { EnumDescription } from '../../schema/description.js';
import type { Declaration, Facts, Place } from './declaration.js';
import { isLocated, type SourceErrorCode } from './errors.js';

/** An enum that could not be read or, without a `name`, a file that may hold some. */
export interface Unread {
  name?: string | undefined;
  localName?: string | undefined;
  sourceName?: string | undefined;
  isPrivate?: boolean | undefined;
  place: Place;
  /** A clause without a full stop, such as `the value of A calls a function`. */
  reason: string;
  /** `BAD_CONTENT` if left out. */
  code?: SourceErrorCode | undefined;
}

/** Something that the user should know, but that hides no enum. */
export interface Warning {
  place: Place;
  text: string;
}

export interface Reading {
  declarations: Declaration[];
  unread: Unread[];
  warnings: Warning[];
  /** As in `Facts`, for a source that is one schema. It has places to compare even if it has no enum. */
  schemaDocument?: object | undefined;
}

/** Thrown for a value that only running the code could tell. Its message is an `Unread`'s reason. */
export class Unknowable extends Error {}

export const emptyReading = (): Reading => ({ declarations: [], unread: [], warnings: [] });

export function mergeReadings(readings: Reading[]): Reading {
  return {
    declarations: readings.flatMap(({ declarations }) => declarations),
    unread: readings.flatMap(({ unread }) => unread),
    warnings: readings.flatMap(({ warnings }) => warnings),
  };
}

/** An error that bad input caused, as what was not read. Any other error is a fault of ours, and is thrown on. */
export function unreadOf(error: unknown, place: Place): Unread {
  if (isLocated(error))
    return {
      place: { ...error.place, line: error.place.line ?? place.line },
      reason: error.reason,
      code: error.code,
    };
  if (error instanceof Unknowable) return { place, reason: error.message };
  if (!(error instanceof EnumDefinitionError)) throw error;
  const { code, message } = error;
  return {
    place,
    reason: message.replace(/\.$/, ''),
    code: code === 'UNKNOWN_FORMAT' ? code : 'BAD_CONTENT',
  };
}

/** Adds an enum to a reading: as a declaration or, if `describe` refuses it, as unread. */
export function addEnum(
  reading: Reading,
  facts: Facts,
  describe: () => Partial<Facts> & { description: EnumDescription },
): void {
  try {
    reading.declarations.push({ ...facts, ...describe() });
  } catch (error) {
    const { name, localName, isPrivate, place } = facts;
    reading.unread.push({ name, localName, isPrivate, ...unreadOf(error, place) });
  }
}
