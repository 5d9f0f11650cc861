import { root } from '../support/tools.js';
import { testExamples } from './manual.js';
import { pagesIn } from './pages.js';

testExamples(pagesIn(root));
