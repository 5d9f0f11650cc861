// The description that a generated schema carries in `$comment`, for what keywords cannot say.

import { isDeepStrictEqual } from 'node:util';
import { describeEnum } from '../../../schema/describe.js';
import type { EnumDescription } from '../../../schema/description.js';
import { fromDescription } from '../../../schema/from-description.js';
import { FORMAT } from '../../../schema/tags.js';
import { reasonOf } from '../../model/errors.js';
import { Unknowable } from '../../model/reading.js';
import { isMapping, plainOf } from '../tree.js';
import { listAt, type Schema, textAt } from './keywords.js';
import type { View } from './views.js';

export function describedIn(view: View): string | undefined {
  const comment = isMapping(view) ? textAt(view, '$comment') : undefined;
  return comment?.startsWith(`${FORMAT} `) ? comment.slice(FORMAT.length) : undefined;
}

function parsed(comment: string): EnumDescription {
  try {
    return JSON.parse(comment);
  } catch (error) {
    throw new Unknowable(`the description in its $comment is damaged: ${reasonOf(error)}`);
  }
}

function visibleValues(schema: Schema): unknown[] {
  const branches = (listAt(schema, 'oneOf') ?? listAt(schema, 'anyOf') ?? []).filter(isMapping);
  const values =
    listAt(schema, 'enum') ??
    branches.flatMap(
      (branch) => listAt(branch, 'enum') ?? [branch.get('const') ?? { text: '', value: null }],
    );
  return values.map(plainOf).filter((value) => value !== null);
}

/** Gives nothing if the schema's values were edited since. */
export function descriptionIn(view: View): EnumDescription | undefined {
  const comment = describedIn(view);
  if (comment === undefined) return undefined;
  const described = fromDescription(parsed(comment));
  if (Array.isArray(described)) throw new Unknowable('its $comment describes several enums');
  const expected = (described['~standard'].jsonSchema.output({ target: 'draft-07' }).enum ?? []) as unknown[];
  const isCurrent = isDeepStrictEqual(
    visibleValues(view as Schema),
    expected.filter((value) => value !== null),
  );
  return isCurrent ? describeEnum(described) : undefined;
}

/** The enum's own name. A damaged description has none, and is reported when the enum is declared. */
export function describedName(view: View): string | undefined {
  try {
    const { name } = parsed(describedIn(view) ?? '{}');
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}
