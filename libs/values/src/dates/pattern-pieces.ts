import { ValueError } from '../value-error';

/** A run of one letter, quoted text, or any other single character. */
export type PatternPiece =
  | { readonly kind: 'letters'; readonly letter: string; readonly count: number }
  | { readonly kind: 'quoted' | 'symbol'; readonly text: string };

const PIECE = /([A-Za-z])\1*|'((?:[^']|'')*)'(?!')|[^']/y;

/** Both of Java's pattern dialects are cut up in the same way. */
export function patternPieces(pattern: string): PatternPiece[] {
  const pieces: PatternPiece[] = [];
  for (let at = 0; at < pattern.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const match = PIECE.exec(pattern);
    if (!match) throw invalidPattern('A quote is never closed.', "Write '' for an apostrophe.");

    const [text, letter, quoted] = match as [string, string?, string?];
    if (letter !== undefined) pieces.push({ kind: 'letters', letter, count: text.length });
    else if (quoted === undefined) pieces.push({ kind: 'symbol', text });
    else pieces.push({ kind: 'quoted', text: quoted.replaceAll("''", "'") || "'" });
  }
  return pieces;
}

export function invalidPattern(reason: string, hint?: string): ValueError {
  return new ValueError(`The date pattern is not valid. ${reason}`, { hint });
}

export function unknownLetter(letter: string): ValueError {
  const hint = `Put literal letters in single quotes: '${letter}'.`;
  return invalidPattern(`'${letter}' is not a pattern letter.`, hint);
}

export function wrongCount(letter: string, count: number): ValueError {
  const hint = "A typical pattern is 'yyyy-MM-dd HH:mm:ss'.";
  return invalidPattern(`'${letter.repeat(count)}' has a wrong number of letters.`, hint);
}
