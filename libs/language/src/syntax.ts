import type { Span } from './diagnostic';

/** One item of a recipe: a string of a request's `directives`, or a line of a file. */
export interface Entry {
  readonly line: number;
  readonly text: string;
}

export interface Range {
  readonly low: number;
  readonly high: number;
  readonly label: string;
}

export type PropertyValue = string | number | boolean;

export interface ExpressionSource {
  /** The text between the braces, untouched. */
  readonly text: string;
  /** Where that text starts in the entry. */
  readonly offset: number;
}

/** What each kind of argument holds once it is parsed. */
export interface ArgumentValues {
  column: string;
  columns: string[];
  text: string;
  texts: string[];
  number: number;
  numbers: number[];
  boolean: boolean;
  booleans: boolean[];
  identifier: string;
  ranges: Range[];
  expression: ExpressionSource;
  properties: Map<string, PropertyValue>;
}

export type ArgumentKind = keyof ArgumentValues;

export type Token = {
  [Kind in ArgumentKind]: {
    readonly kind: Kind;
    readonly value: ArgumentValues[Kind];
    readonly span: Span;
  };
}[ArgumentKind];

export interface Parameter {
  readonly name: string;
  readonly kind: ArgumentKind;
  readonly optional: boolean;
}

/**
 * How one argument is read in the legacy syntax. Whatever follows the last mark is read in the
 * current syntax.
 *
 * - `column`, `columns`: the colon is optional.
 * - `word`: text up to the next space; quotes are optional.
 * - `text`, `expression`: the rest of the entry.
 * - `token`: one argument in the current syntax.
 */
export type LegacyMark = 'column' | 'columns' | 'word' | 'text' | 'expression' | 'token';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly legacy?: readonly LegacyMark[];
}

/** The directives that a recipe may use. */
export interface Vocabulary<Known extends Signature = Signature> {
  names(): Iterable<string>;
  find(name: string): Known | undefined;
  /** What to add when a name is unknown, such as that a plugin was refused. */
  readonly missingHint?: string;
}

/** One use of a directive, with its arguments matched to its parameters. */
export interface Statement<Known extends Signature = Signature> {
  readonly directive: Known;
  /** Its place among the recipe's directives, from 1. */
  readonly position: number;
  readonly line: number;
  readonly span: Span;
  readonly arguments: ReadonlyMap<string, Token>;
}
