import { graphql } from './graphql/index.js';
import { jsonSchema } from './json-schema/index.js';
import type { Language } from './language.js';
import { prisma } from './prisma/index.js';
import { protobuf } from './protobuf/index.js';
import { python } from './python/index.js';
import { sql } from './sql/index.js';
import { typescript } from './typescript/index.js';

export const languages: Language[] = [typescript, python, sql, prisma, graphql, protobuf, jsonSchema];

/** The language with this name or extension, in any letter case. */
export function languageCalled(word: string): Language | undefined {
  const wanted = word.replace(/^\./, '').toLowerCase();
  return languages.find(({ name, extensions }) => name === wanted || extensions.includes(wanted));
}
