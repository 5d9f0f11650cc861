import { testHistories } from './run.js';

testHistories(8);
