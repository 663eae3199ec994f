import type { StepContext } from '@drover/engine';
import { describeValue } from '@drover/values';
import { compileRegex } from '@drover/values/regex';

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Cuts text as Java's `String.split` does, and warns when the separator swallows a real value. */
export function splitter(
  separator: string,
  { fromArgument, warn }: StepContext<'separator'>,
): (text: string) => string[] {
  const regex = fromArgument('separator', () => compileRegex(separator));
  const warnOfLoss = (text: string): void =>
    warn(
      'only-separators',
      () => `The separator '${separator}' matches all of ${describeValue(text)}, leaving no piece.`,
      "The separator is a regex: write '\\.' for a dot.",
    );
  return (text) => {
    const pieces = regex.split(text);
    if (pieces.length === 0 && LETTER_OR_DIGIT.test(text)) warnOfLoss(text);
    return pieces;
  };
}
