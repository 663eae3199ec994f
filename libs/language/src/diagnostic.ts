/** Offsets into one recipe entry, from 0, in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One problem with a recipe, as data. */
export interface Diagnostic {
  /** A stable name for the kind of problem, such as `unknown-directive`. */
  readonly code: string;
  readonly severity: 'error' | 'warning';
  /** The entry's position in a list of directives, or its first line in a file, from 1. */
  readonly line: number;
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
}

/** A problem inside one entry. The parser catches it and goes on with the next directive. */
export class SyntaxProblem extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly span: Span,
    readonly hint?: string,
  ) {
    super(message);
  }

  at(line: number): Diagnostic {
    const { code, span, message, hint } = this;
    return { code, severity: 'error', line, span, message, hint };
  }
}
