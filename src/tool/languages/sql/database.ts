// One set of files, replayed into the enums that its database ends with.

import { describeMembers } from '../../model/members.js';
import { addEnum, type Reading } from '../../model/reading.js';
import { BUILT_IN_TYPES } from '../../model/sql-words.js';
import { type Catalog, DEFAULT_SCHEMA, type Type } from './catalog.js';
import { findAll, loadParser } from './parser.js';
import { replay } from './replay.js';
import { scriptOf } from './script.js';

export interface SqlFile {
  file: string;
  text: string;
}

/** Named as a live database's types are, which show their schema only off the default search path. */
function addType({ schema, name: ownName, labels, place, doubt }: Type, reading: Reading): void {
  if (!labels) return;
  // A built-in type hides one of its name, so a live database gives that one with its schema too.
  const isVisible = schema === DEFAULT_SCHEMA && !BUILT_IN_TYPES.has(ownName);
  const databaseName = isVisible ? { name: ownName } : { schema, name: ownName };
  const name = databaseName.schema ? `${schema}.${ownName}` : ownName;
  if (doubt) {
    reading.unread.push({ name, ...doubt });
    return;
  }
  const members = labels.map((label) => ({ name: label }));
  addEnum(reading, { name, place, language: 'sql', holdsOnly: 'text', databaseName }, () => ({
    description: describeMembers(name, members, { kind: 'str' }),
  }));
}

export async function addEnumsOfSet(set: Iterable<SqlFile>, reading: Reading): Promise<void> {
  let catalog: Catalog = { types: new Map() };
  for (const { file, text } of set) {
    // Before each file, since a statement that overflows the parser's stack leaves it in need of a fresh start.
    await loadParser();
    const { steps, errors } = scriptOf(text);
    // A file with no command for a type may well be MySQL's or SQLite's, and then its syntax is no error.
    if (findAll(steps, 'type').length)
      for (const { line, reason } of errors.slice(0, 1))
        reading.unread.push({ place: { file, line }, reason });
    catalog = replay(catalog, steps, file, reading);
  }
  for (const type of catalog.types.values()) addType(type, reading);
}
