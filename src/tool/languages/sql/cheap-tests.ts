// Tests of text that is not parsed yet, or cannot be. They may say yes wrongly, but never no.

/** Two words in a row. A comment after the first may hide the second, so it counts as a match. */
const pair = (first: string, second: string): RegExp =>
  new RegExp(String.raw`\b(?:${first})(?:\s+(?:${second})\b|\s*(?:--|/\*))`, 'i');

const AS_ENUM = pair('as', 'enum');
const CREATE_TYPE = pair('create', 'type');
const ALTER_TYPE = pair('alter', 'type');
const ADD_VALUE = pair('add|rename', 'value');
const MOVE = /\b(?:rename\s+to|set\s+schema)\b/i;
const DROP = pair('drop', 'type|schema');
const ANY_TYPE_STATEMENT = pair('create|alter|drop|on', 'type|schema');

/** It may give an enum a label. Where no file of a set may, the set is not parsed at all. */
export function mayWriteLabels(text: string): boolean {
  if (/\benum\b/i.test(text) && (AS_ENUM.test(text) || CREATE_TYPE.test(text))) return true;
  return /\bpg_enum\b/i.test(text) || (ALTER_TYPE.test(text) && /\bvalue\b/i.test(text));
}

/** It may do anything at all to a type, so it is parsed if its set is. */
export function mayTouchTypes(text: string): boolean {
  return ANY_TYPE_STATEMENT.test(text) || /\bpg_type\b/i.test(text) || mayWriteLabels(text);
}

/** For SQL that is put together at run time, kept in a function or malformed: it looks like a change to labels. */
export function seemsToWriteLabels(text: string): boolean {
  return (
    /\bas\s+enum\s*\(/i.test(text) ||
    (CREATE_TYPE.test(text) && /\benum\b/i.test(text)) ||
    (/\btype\b/i.test(text) && !/\btable\b/i.test(text) && ADD_VALUE.test(text)) ||
    (ALTER_TYPE.test(text) && ADD_VALUE.test(text)) ||
    /\b(?:update|into|delete\s+from)\s+(?:pg_catalog\.)?pg_enum\b/i.test(text)
  );
}

/** The same, for any change that an enum would show. */
export function seemsToChangeTypes(text: string): boolean {
  return seemsToWriteLabels(text) || DROP.test(text) || (ALTER_TYPE.test(text) && MOVE.test(text));
}

export const lineBreaksIn = (text: string): number => text.split('\n').length - 1;
