import { formatCalled } from '../../src/tool/formats/index.js';
import { filesOf } from './files.js';

const textOf = (content) => (typeof content === 'string' ? content : JSON.stringify(content, null, 1));

/** What a data format makes of the first of these files. Content that is not text is written as JSON. */
export function readData(contents, options = {}) {
  const texts = Object.fromEntries(
    Object.entries(contents).map(([path, content]) => [path, textOf(content)]),
  );
  const [[label, text]] = Object.entries(texts);
  const file = { path: `/${label}`, files: filesOf(texts) };
  return formatCalled(label.split('.').at(-1)).read(text, { label, fallbackName: 'File', options, file });
}

/** Each warning, then each unread enum, as a line of text. */
export function remarksOf({ warnings, unread }) {
  const at = ({ file, line }) => `${file}:${line}`;
  return [
    ...warnings.map(({ place, text }) => `${at(place)}: ${text}`),
    ...unread.map(({ place, name = 'the file', reason }) => `${at(place)}: ${name} is unread: ${reason}`),
  ];
}

/** Each enum's values, in order. */
export function valuesOf({ declarations }) {
  return Object.fromEntries(
    declarations.map(({ name, description }) => [
      name,
      description.members.flatMap(({ value }) => value ?? []),
    ]),
  );
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const api = (schemas, paths = {}) => ({ openapi: '3.1.0', paths, components: { schemas } });
export const object = (properties) => ({ type: 'object', properties });
export const list = (values) => ({ enum: [...values] });
