import { listFirst, show } from '../../core/text.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import type { ListedMember } from './listed-members.js';
import { isScalar, lineOf, type Scalar, type Tree } from './tree.js';

type Role = 'name' | 'value' | 'label' | 'description';

/** Which heading plays each role. */
export type Columns = Partial<Record<Role, string>>;

export const headingKey = (heading: string): string =>
  heading.normalize().trim().toLowerCase().replace(/\s+/g, ' ');

/** The heading that each role looks for. */
export function wantedHeadings({ options }: Context): Record<Role, string> {
  return {
    name: headingKey(options.nameColumn ?? 'name'),
    value: headingKey(options.valueColumn ?? 'value'),
    label: headingKey(options.labelColumn ?? 'label'),
    description: 'description',
  };
}

/** Gives headings their roles. Without a name column, values serve as names. */
export function columnsOf(headings: string[], context: Context, line?: number): Columns {
  const { nameColumn, valueColumn, labelColumn } = context.options;
  const required: Columns = { name: nameColumn, value: valueColumn, label: labelColumn };
  const columns: Columns = {};
  const refuse = (problem: string): never =>
    fail(context, 'BAD_CONTENT', `${problem}. The columns are ${listFirst(headings.filter(Boolean))}`, line);
  for (const [role, wanted] of Object.entries(wantedHeadings(context)) as [Role, string][]) {
    const [heading, twin] = headings.filter((one) => headingKey(one) === wanted);
    if (twin !== undefined) fail(context, 'AMBIGUOUS', `two columns are called ${show(heading)}`, line);
    if (heading === undefined && required[role] !== undefined)
      refuse(`no column is called ${show(required[role])}`);
    columns[role] = heading;
  }
  if ((columns.name ?? columns.value) === undefined)
    refuse('no column is called "name"; choose one with --name-column');
  return columns;
}

export function memberOfRow(row: Map<string, Tree>, columns: Columns, context: Context): ListedMember {
  const line = lineOf(row);
  const cell = (heading: string | undefined): Scalar | undefined => {
    const found = heading === undefined ? undefined : row.get(heading);
    if (found && !isScalar(found))
      fail(context, 'BAD_CONTENT', `${show(heading)} must be text or a number`, line);
    return found && (found.value ?? undefined) !== undefined ? found : undefined;
  };
  const [name, value] = [cell(columns.name ?? columns.value), cell(columns.value)];
  const [label, description] = [cell(columns.label)?.text, cell(columns.description)?.text];
  const attributes =
    label || description ? { ...(label && { label }), ...(description && { description }) } : undefined;
  const flaw = !name ? 'no name' : value ? undefined : 'no value';
  return { name: name?.text ?? '', value, attributes, line, flaw };
}
