import type { Span } from '@drover/language';
import type { Value } from '@drover/values';

import type { Column } from '../rows/column';
import type { Host } from './host';
import type { CsvLayout } from './input';

/** `undefined` until something sets it. */
export interface Variable {
  value: Value | undefined;
}

export interface RefusalDetails {
  readonly hint?: string;
  /** The default is `invalid-argument`. */
  readonly code?: string;
  /** A place in the entry that is more exact than the whole argument. */
  readonly span?: Span;
}

/** What the engine offers one use of a directive. Its functions may be destructured. */
export interface StepContext<ArgumentName extends string = string> {
  readonly host: Host;
  /** When the run began, in milliseconds since 1970. The same in every thread. */
  readonly startedAt: number;

  /** An error to throw from `compile`, which marks that argument in the recipe. */
  readonly invalid: (argument: ArgumentName, message: string, details?: RefusalDetails) => Error;
  /** Prepares something from an argument. A `ValueError` from `prepare` marks that argument. */
  readonly fromArgument: <Prepared>(argument: ArgumentName, prepare: () => Prepared) => Prepared;

  /**
   * Says that the present row was bent or lost something. Warnings are counted by `code`, and only
   * the first one's `message` is worked out. In a strict run this throws.
   */
  readonly warn: (code: string, message: () => string, hint?: string) => void;
  /** Raises a named counter by one. */
  readonly count: (counter: string) => void;

  /** A column to read that is not an argument, such as a name in an expression. */
  readonly column: (name: string) => Column;
  /** A variable to read. Any step may set it, even a later one. */
  readonly variable: (name: string) => Variable;
  /** A variable to write. It lasts for the run, or is unset before each input row. */
  readonly assignVariable: (name: string, lifetime: 'run' | 'row') => Variable;
  /** Declares that the step remembers earlier rows, so that the recipe runs on one thread. */
  readonly keepsState: () => void;
  /** For a first step that asked for CSV records: what the reader found in the present file. */
  readonly csvLayout: () => CsvLayout | undefined;
  /** Whether `csvLayout` will have an answer. */
  readonly readsCsvFile: boolean;
}
