export interface ValueErrorDetails {
  /** A stable name for this kind of problem. The default is `invalid-value`. */
  readonly code?: string;
  /** What the user can do about it. */
  readonly hint?: string;
  /** The column at fault, when it is not the first one that the directive reads. */
  readonly column?: string;
}

/**
 * A value or pattern that an operation cannot take. Thrown from a step, it fails the run, and the
 * engine adds the step, the input line, the column and the value; so the message gives only the
 * reason, as a sentence.
 */
export class ValueError extends Error {
  override readonly name = 'ValueError';

  constructor(
    message: string,
    readonly details: ValueErrorDetails = {},
  ) {
    super(message);
  }
}
