import { testHistories } from './run.js';

testHistories(Number(process.env.HISTORIES ?? 100));
