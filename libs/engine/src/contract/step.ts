import type { Row } from '../rows/row';

/** The outcome of a filter that takes the row out. */
export const REMOVE = Symbol.for('drover.remove');

/** The outcome for a row that held a header, and so was never data. */
export const HEADER = Symbol('header');

/** The row leaves the output for the error list, and the run goes on. */
export class Rejection {
  constructor(
    readonly code: number,
    readonly message: string,
  ) {}
}

/** Rejects the row as it stands, so decide this before changing it. */
export function reject(code: number, message: string): Rejection {
  return new Rejection(code, message);
}

/**
 * The rows that replace one row, made with `row.copy()` or `row.blank()`. A `Rejection` among them
 * puts the original row on the error list as well.
 */
export type Replacement = Iterable<Row | Rejection>;

/** What became of a row. Returning nothing passes it on; throwing a `ValueError` fails the run. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most steps return nothing
export type Outcome = void | typeof REMOVE | typeof HEADER | Rejection | Replacement;

/** A directive's work on one row. Only a step that waits on I/O returns a promise. */
export type Step = (row: Row) => Outcome | Promise<Outcome>;
