import type { StepContext } from '@drover/engine';
import { describeValue } from '@drover/values';

/** Positions count UTF-16 units, as in Wrangler, so a cut can fall inside an emoji. */
export function warnOfHalfCharacter(text: string, warn: StepContext['warn']): void {
  warn(
    'half-character',
    () => `The cut falls inside a character of ${describeValue(text)}.`,
    'Emoji and other characters beyond U+FFFF take two positions.',
  );
}
