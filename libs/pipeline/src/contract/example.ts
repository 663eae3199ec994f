import type { ExampleCell } from '@drover/engine';

/** Field names with their types, as in `{ id: 'int', price: 'decimal(9,2)' }`. All are nullable. */
export type ExampleSchema = Readonly<Record<string, string>>;

/** A use of a stage, which is both one of its tests and a part of its reference page. */
export interface StageExample {
  readonly title: string;
  /** As an export gives them, except that a schema may be given as an `ExampleSchema`. */
  readonly properties: Readonly<Record<string, string | ExampleSchema>>;
  /** Texts by file name, put in the folder where relative paths start. */
  readonly files?: Readonly<Record<string, string>>;
  /** By default, the fields of the first input record, typed by their values. */
  readonly inputSchema?: ExampleSchema;
  /** For an error transform, each is an error of the stage `prep`, with code 1 and the message `Bad row.` */
  readonly input?: readonly Readonly<Record<string, ExampleCell>>[];
  /** Every record that comes out, with its fields in order and each cell in its text form. */
  readonly output?: readonly Readonly<Record<string, string | RegExp | null>>[];
  /** The types of some output fields, where they matter. */
  readonly types?: ExampleSchema;
  /** The code of each error record, in order. */
  readonly rejected?: readonly number[];
  /** The code of each warning. Without this, there must be none. */
  readonly warnings?: readonly string[];
  /** For a sink: the text of the `part-*` files in each folder. */
  readonly written?: Readonly<Record<string, string>>;
  /** For an action: the arguments that it sets. */
  readonly arguments?: Readonly<Record<string, string>>;
  /** The message of each problem, when the stage is refused. */
  readonly problems?: readonly string[];
  /** A part of the message, when the run fails. */
  readonly failure?: string;
  /** Set when the example needs another server. It is then only checked as a deploy checks it. */
  readonly needsServer?: boolean;
}
