import type { Diagnostic } from '@drover/language';

export interface RecipeDiagnostic extends Diagnostic {
  /** The directive's place in the recipe, from 1. */
  readonly step: number;
  /** For a failure on a row: where the row came from, and the cell at fault. */
  readonly file?: string;
  readonly inputLine?: number;
  readonly column?: string;
  readonly value?: string;
}

export type Phase = 'parse' | 'execute';

/** A recipe was refused before any row (`parse`), or failed on one (`execute`). */
export class RecipeError extends Error {
  override readonly name = 'RecipeError';

  constructor(
    readonly phase: Phase,
    readonly diagnostics: readonly RecipeDiagnostic[],
    /** The input row that failed, from 0; -1 when there is none. */
    readonly rowIndex = -1,
  ) {
    super(diagnostics.map(summarize).join('\n'));
  }
}

function summarize({ line, inputLine, message, hint }: RecipeDiagnostic): string {
  const place = line > 0 && inputLine === undefined ? `Line ${line}: ` : '';
  return `${place}${message}${hint === undefined ? '' : ` ${hint}`}`;
}

/** A line of input in words, such as "line 7 of orders.csv". */
export function describeInputLine(file: string | undefined, line: number): string {
  return file === undefined ? `input line ${line}` : `line ${line} of ${file}`;
}
