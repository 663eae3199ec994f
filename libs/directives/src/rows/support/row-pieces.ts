import type { StepContext } from '@drover/engine';

import { splitter } from '../../text/support/splitter';

/** Cuts text into a piece for each row. Text of only separators gives `""`, so no row vanishes. */
export function rowPieces(
  separator: string,
  context: StepContext<'separator'>,
): (text: string) => string[] {
  const split = splitter(separator, context);
  return (text) => {
    const pieces = split(text);
    return pieces.length === 0 ? [''] : pieces;
  };
}
