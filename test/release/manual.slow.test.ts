import { join } from 'node:path';
import { testExamples } from '../docs/manual.js';
import { pagesIn } from '../docs/pages.js';
import { fixtures } from './stored.js';

/** Generated code may gain comments: on lines of their own, or before an expression. */
const withoutBlockComments = (session) =>
  session.replace(/^ *\/\*(?:(?!\*\/)[\s\S])*\*\/\n/gm, '').replace(/\/\*(?:(?!\*\/).)*\*\/ /g, '');

testExamples(pagesIn(join(fixtures, 'manual')), { comparable: withoutBlockComments });
