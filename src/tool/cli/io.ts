/** Exit statuses. */
export const FINE = 0;
export const DIFFERENT = 1;
export const BAD_INPUT = 2;

/** What a command has to say: its result for standard output, its messages for standard error. */
export interface Outcome {
  status: number;
  output?: string;
  messages?: string[];
}

/** A mistake in how the command was called. */
export class UsageError extends Error {}
