// The process in which the command imports a module.

import { readFileSync, writeFileSync } from 'node:fs';
import { isLocated, reasonOf } from '../../model/errors.js';
import { importEnums, type ModuleJob } from './module.js';

const answerFile = process.argv[2] as string;
const job: ModuleJob = JSON.parse(readFileSync(`${answerFile}.input`, 'utf8'));
// The module may look at its arguments, or replace `process.exit`.
process.argv.splice(1, 2, job.path);
const exit = process.exit.bind(process);

const answer = await importEnums(job).then(
  (reading) => ({ ...reading, live: undefined }),
  (error) => ({ failure: isLocated(error) ? error.reason : reasonOf(error) }),
);
writeFileSync(answerFile, JSON.stringify(answer));
exit(0);
