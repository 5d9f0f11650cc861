import { refuse } from './errors.js';
import type { Kind, OptionRules } from './table.js';
import { show } from './text.js';

const COMMON_OPTIONS: OptionRules = {
  start: ['number', 'bigint'],
  auto: ['function'],
  verify: ['function', 'object'],
  missing: ['function'],
  order: ['definition', 'value'],
};

/** Refuses an option that the kind lacks, or a value that it does not allow. */
export function checkOptions(subject: string, options: object, kind: Kind): void {
  for (const [option, value] of Object.entries(options)) {
    // Merged here, so that an enum without options pays nothing.
    const rules = { ...COMMON_OPTIONS, ...kind.options };
    const allowed = Object.hasOwn(rules, option) ? rules[option] : undefined;
    if (value !== undefined && !allowed?.includes(typeof value === 'string' ? value : typeof value)) {
      const problem = allowed ? `takes ${allowed.join(' or ')}, not ${show(value)}` : 'is unknown here';
      refuse(subject, 'BAD_OPTION', `the option ${show(option)} ${problem}`);
    }
  }
}
