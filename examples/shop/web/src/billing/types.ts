export const ROLE_VALUES = ['owner', 'clerk'] as const;

export type InvoiceState = 'draft' | 'open' | 'paid';

export enum Priority {
  Low = 1,
  Normal,
  Urgent,
}
