import { invalidPattern, type PatternPiece, patternPieces } from '../pattern-pieces';
import type { Element, NumberElement } from './elements';
import { elementOf } from './letters';

const MAX_DEPTH = 100;

/** Throws a `ValueError` for an invalid pattern. */
export function compilePattern(pattern: string): Element[] {
  return readSection(patternPieces(pattern).reverse(), 0);
}

/** Takes pieces from the end of `pending`, up to the `]` that closes this section. */
function readSection(pending: PatternPiece[], depth: number): Element[] {
  if (depth > MAX_DEPTH) throw invalidPattern('Its optional sections are nested too deeply.');
  const elements: Element[] = [];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    if (piece.kind === 'letters') {
      const { letter, count } = piece;
      elements.push(letter === 'p' ? padded(count, pending.pop()) : elementOf(letter, count));
    } else if (piece.kind === 'quoted' || !'[]{}#'.includes(piece.text)) {
      elements.push({ kind: 'literal', text: piece.text });
    } else if (piece.text === '[') {
      elements.push({ kind: 'optional', elements: readSection(pending, depth + 1) });
    } else if (piece.text === ']' && depth > 0) {
      break;
    } else {
      throw invalidPattern(`'${piece.text}' cannot stand here.`, 'Put it in single quotes.');
    }
  }
  reserveAdjacentDigits(elements);
  return elements;
}

function padded(width: number, next: PatternPiece | undefined): Element {
  if (next?.kind !== 'letters') throw invalidPattern("'p' must be followed by the field to pad.");
  return { kind: 'padded', width, element: elementOf(next.letter, next.count) };
}

function reserveAdjacentDigits(elements: readonly Element[]): void {
  let leader: NumberElement | undefined;
  for (const element of elements) {
    if (element.kind !== 'number') leader = undefined;
    else if (leader && element.minWidth === element.maxWidth)
      leader.reservedWidth += element.maxWidth;
    else leader = element;
  }
}
