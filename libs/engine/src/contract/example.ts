import type { Host } from './host';

/** A whole number is an `Int`, any other a `Double`, and a bigint a `Long`. */
export type ExampleCell = string | number | bigint | boolean | null | Buffer;

/** A use of a directive, which is both one of its tests and a part of its reference page. */
export interface Example {
  readonly title: string;
  /** One entry, or several. */
  readonly recipe: string | readonly string[];
  readonly input?: readonly Readonly<Record<string, ExampleCell>>[];
  /** Every row that comes out, with its columns in order and each cell in its text form. */
  readonly output?: readonly Readonly<Record<string, string | RegExp | null>>[];
  /** The types of some output columns, where they matter. */
  readonly types?: Readonly<Record<string, string>>;
  /** The code of each rejected row, in order. */
  readonly rejected?: readonly number[];
  /** The code of each warning. Without this, there must be none. */
  readonly warnings?: readonly string[];
  /** The code of the diagnostic, when the recipe is refused or the run fails. */
  readonly error?: string;
  readonly host?: Partial<Host>;
}
