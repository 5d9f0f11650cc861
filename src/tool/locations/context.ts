import { basename } from 'node:path';
import { unescape as decodeURL } from 'node:querystring';
import type { Context } from '../model/context.js';
import { withoutSecrets } from '../model/errors.js';
import { pascalCase } from '../model/names.js';
import { type LoadOptions, listOf } from '../model/options.js';

export const STANDARD_INPUT = '-';

/** A file's label without its revision. */
export const pathInLabel = (label: string): string => label.replace(/^git:(?:[^:{]|\{[^}]*\})*:/, '');

export function contextOf(source: string, options: LoadOptions): Context {
  if (source === STANDARD_INPUT) {
    const [name = 'Input'] = listOf(options.enum).filter((pattern) => !pattern.includes('*'));
    return { label: 'standard input', options, fallbackName: name };
  }
  const label = withoutSecrets(source);
  const file = label.includes('://') ? decodeURL(basename(label)) : basename(pathInLabel(label));
  // Everything from the first dot is an extension: status.schema.json gives Status.
  return { label, options, fallbackName: pascalCase(file.replace(/^\.+|\.\D.*$/g, '')) || 'Unnamed' };
}
