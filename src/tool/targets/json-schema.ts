import type { JsonSchema } from '../../core/table.js';
import type { EnumDescription } from '../../schema/description.js';
import { fromDescription } from '../../schema/from-description.js';
import { FORMAT } from '../../schema/tags.js';
import { visibleJSON, type Writer } from './target.js';

/** Whether names, values and descriptions say all that there is, so that reading them back loses nothing. */
function isPlain({ kind, members, order, allowUnknown }: EnumDescription): boolean {
  const hasOnlyDescription = (attributes: object = {}): boolean =>
    Object.keys(attributes).every((key) => key === 'description');
  return (
    (kind === 'str' || kind === 'int') &&
    !order &&
    !allowUnknown &&
    members.length > 0 &&
    members.every(
      ({ alias, value, attributes }) =>
        alias === undefined && typeof value !== 'object' && hasOnlyDescription(attributes),
    )
  );
}

/** Only standard keywords: Ajv refuses a schema with `x-enum-varnames` by default. */
function schemaOf(description: EnumDescription): JsonSchema {
  const enumeration = fromDescription(description);
  const schema = enumeration['~standard'].jsonSchema.output({ target: 'draft-2020-12' });
  const { enum: values, ...rest } = schema;
  const saysMore = enumeration.$entries.some((entry) => entry.name !== entry.value || entry.description);
  const titled = (): object[] =>
    enumeration.$entries.map((entry, at) => ({
      const: (values as unknown[])[at],
      title: entry.name,
      description: entry.description,
    }));
  return {
    title: description.name,
    ...(values && saysMore && !enumeration.$format ? { ...rest, oneOf: titled() } : schema),
    ...(!isPlain(description) && { $comment: `${FORMAT} ${JSON.stringify(description)}` }),
  };
}

export const writeJSONSchema: Writer = ({ comment, enums }) => {
  const pointer = ({ name }: EnumDescription): string =>
    `#/$defs/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
  const references = enums.map((description) => ({ $ref: pointer(description) }));
  const document = {
    $comment: comment,
    // Without these the document itself would accept anything.
    ...(references.length === 1 ? references[0] : { anyOf: references }),
    $defs: Object.fromEntries(enums.map((description) => [description.name, schemaOf(description)])),
  };
  return `${visibleJSON(document, 2)}\n`;
};
