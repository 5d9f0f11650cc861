import { refuse } from './errors.js';
import type { OptionRules } from './table.js';
import { show } from './text.js';

/** Refuses an option that `rules` lacks, or a value that they do not allow. */
export function checkOptions(subject: string, options: object, rules: OptionRules): void {
  for (const [option, value] of Object.entries(options)) {
    const allowed = Object.hasOwn(rules, option) ? rules[option] : undefined;
    if (value !== undefined && !allowed?.includes(typeof value === 'string' ? value : typeof value)) {
      const problem = allowed ? `takes ${allowed.join(' or ')}, not ${show(value)}` : 'is unknown here';
      refuse(subject, 'BAD_OPTION', `the option ${show(option)} ${problem}`);
    }
  }
}
