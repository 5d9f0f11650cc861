// Takes one file's steps, as a session of Postgres would.

import { show } from '../../../core/text.js';
import type { Place } from '../../model/declaration.js';
import type { Reading } from '../../model/reading.js';
import {
  applyChange,
  type Catalog,
  copyOf,
  doubtNamed,
  eitherOf,
  findType,
  haveSameLabels,
  moveSchema,
  putInDoubt,
  type Refusal,
} from './catalog.js';
import { holds } from './guards.js';
import { findAll } from './parser.js';
import type { Obscure, Step, TypeChange } from './steps.js';
import { type Transaction, transact } from './transactions.js';

/** A `try` step under way, with the handlers that its steps may come to. */
interface Attempt {
  handlers: Extract<Step, { do: 'try' }>['handlers'];
  reached: Set<Step[]>;
}

interface Run {
  file: string;
  reading: Reading;
  transaction: Transaction;
  /** Innermost first. */
  attempts: Attempt[];
  /** The catalog at each RETURN that the DO block under way may come to. */
  returned: Catalog[];
}

const SQLSTATES: Record<string, string> = {
  duplicate_object: '42710',
  undefined_object: '42704',
  invalid_parameter_value: '22023',
  invalid_name: '42602',
};

/** Whether a handler catches this error. */
function raise(condition: string, { attempts }: Run): boolean {
  const names = [condition, SQLSTATES[condition], 'others'];
  for (const { handlers, reached } of attempts) {
    const handler = handlers.find(({ conditions }) => conditions.some((one) => names.includes(one)));
    if (handler) return Boolean(reached.add(handler.steps));
  }
  return false;
}

/** Of the catalogs that the ways through a block end in. A way that ends in an error has none. */
function anyOf(catalogs: (Catalog | undefined)[], place: Place): Catalog | undefined {
  return catalogs.reduce(
    (one, other) => (one && other ? eitherOf(one, other, place) : (one ?? other)),
    undefined,
  );
}

/** The migration did run somewhere, so a change that fails here shows that the database holds more than we know. */
function noteRefusal(catalog: Catalog, change: TypeChange, refusal: Refusal, place: Place, run: Run): void {
  const type = findType(catalog, change.type);
  if (change.do === 'drop' || (change.do === 'create' && !change.labels)) return;
  if (change.do === 'create' && type && haveSameLabels(type, change)) return;
  if (change.do === 'move' && refusal.condition === 'undefined_object') {
    const text = `the type ${show(change.type.join('.'))} is renamed or moved, but no earlier migration creates it`;
    run.reading.warnings.push({ place, text });
  } else doubtNamed(catalog, change.type, place, refusal.reason);
}

function takeChange(catalog: Catalog, change: TypeChange, place: Place, run: Run): Catalog | undefined {
  const refusal = applyChange(catalog, change, place);
  if (!refusal) return catalog;
  const isOrphan = refusal.condition === 'undefined_object' && 'label' in change;
  if (!isOrphan && raise(refusal.condition, run)) return undefined;
  noteRefusal(catalog, change, refusal, place, run);
  return catalog;
}

function takeObscure(catalog: Catalog, { cause, type, text }: Obscure, place: Place, run: Run): void {
  const reason = `it is changed by ${cause}`;
  if (type) {
    doubtNamed(catalog, type, place, reason);
    return;
  }
  const words = new Set(text.toLowerCase().match(/[\p{L}\p{N}_]+|(?<=")[^"]+(?=")/gu));
  const enums = [...catalog.types.values()].filter(({ labels }) => labels);
  const named = enums.filter(({ name }) => words.has(name.toLowerCase()) || text.includes(`'${name}'`));
  const holding = enums.filter(({ labels }) => labels?.some((label) => text.includes(`'${label}'`)));
  for (const one of named.length ? named : holding) putInDoubt(catalog, one, place, reason);
  if (!named.length || /\bcreate\s+type\b/i.test(text))
    run.reading.unread.push({ place, reason: `an enum may be changed by ${cause}` });
}

/** A guard hides the lack of a type from Postgres, but the user should know that these files do not hold it. */
function warnOfSkipped(catalog: Catalog, steps: Step[], place: Place, run: Run): void {
  if (findAll(steps, 'labels').length) return;
  for (const step of steps)
    if ('label' in step && !findType(catalog, step.type)) {
      const text = `the type ${show(step.type.join('.'))} is altered if it exists, but no earlier migration creates it`;
      run.reading.warnings.push({ place, text });
      return;
    }
}

/** Changes `catalog`, or gives another in its place. Gives nothing if the next step is not reached. */
function takeStep(catalog: Catalog, step: Step, run: Run): Catalog | undefined {
  const place = { file: run.file, line: step.line };
  switch (step.do) {
    case 'create':
    case 'add':
    case 'relabel':
    case 'move':
    case 'drop':
      return takeChange(catalog, step, place, run);
    case 'obscure':
      takeObscure(catalog, step, place, run);
      return catalog;
    case 'moveSchema':
      moveSchema(catalog, step.schema, step.to);
      return catalog;
    case 'run': {
      const returned: Catalog[] = [];
      const last = takeSteps(copyOf(catalog), step.steps, { ...run, returned });
      const after = anyOf([...returned, last], place);
      if (!after && findAll(step.steps, 'type').length)
        run.reading.unread.push({
          place,
          reason: 'this DO block would raise an exception before its changes are kept',
        });
      return after ?? catalog;
    }
    case 'try': {
      const attempt: Attempt = { handlers: step.handlers, reached: new Set() };
      const last = takeSteps(copyOf(catalog), step.steps, { ...run, attempts: [attempt, ...run.attempts] });
      // A handler that creates or alters a type expects an error, which a statement that is not followed may raise.
      if (!step.steps.some((one) => one.do !== 'return'))
        for (const { steps } of step.handlers) attempt.reached.add(steps);
      return anyOf(
        [last, ...[...attempt.reached].map((steps) => takeSteps(copyOf(catalog), steps, run))],
        place,
      );
    }
    case 'if': {
      if (!step.yes.length && !step.no.length) return catalog;
      const answer = step.condition === undefined ? undefined : holds(step.condition, catalog);
      if (answer === undefined)
        return anyOf([takeSteps(copyOf(catalog), step.yes, run), takeSteps(catalog, step.no, run)], place);
      warnOfSkipped(catalog, answer ? step.no : step.yes, place, run);
      return takeSteps(catalog, answer ? step.yes : step.no, run);
    }
    case 'return':
      run.returned.push(catalog);
      return undefined;
    case 'raise':
      raise(step.condition, run);
      return undefined;
    default:
      return transact(catalog, step, run.transaction);
  }
}

function takeSteps(catalog: Catalog, steps: Step[], run: Run): Catalog | undefined {
  return steps.reduce<Catalog | undefined>((now, step) => now && takeStep(now, step, run), catalog);
}

/** Each file starts with the default search path. A transaction that it leaves open is its tool's to commit. */
export function replay(catalog: Catalog, steps: Step[], file: string, reading: Reading): Catalog {
  const run: Run = { file, reading, transaction: [], attempts: [], returned: [] };
  return { types: (takeSteps(catalog, steps, run) ?? catalog).types };
}
