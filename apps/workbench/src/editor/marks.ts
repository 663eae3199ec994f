import type { Diagnostic } from '../api/samples';
import type { PlacedStep } from '../language/recipe-text';

export interface Mark {
  readonly from: number;
  readonly to: number;
  readonly severity: Diagnostic['severity'];
  readonly message: string;
}

/** The server places a problem within its step, and the editor within the whole text. */
export function marksOf(problems: readonly Diagnostic[], steps: readonly PlacedStep[]): Mark[] {
  return problems.map(({ line, span, severity, message, hint = '' }) => {
    const { from = 0 } = steps.at(line - 1) ?? {};
    const words = `${message} ${hint}`.trim();
    return { from: from + span.start, to: from + span.end, severity, message: words };
  });
}
