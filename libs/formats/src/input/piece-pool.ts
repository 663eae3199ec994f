import { MEBIBYTE } from '../limits';

/** A piece becomes a batch, and each batch costs some work whatever its size. */
export const PIECE_SIZE = MEBIBYTE;

// Buffers that wait for the garbage collector would be a fifth of a run's memory.
const lent = new WeakSet<ArrayBufferLike>();
let spare: Buffer | undefined;

/** A buffer to read a piece of a file into. */
export function borrowPiece(): Buffer {
  const piece = spare ?? Buffer.allocUnsafeSlow(PIECE_SIZE);
  spare = undefined;
  lent.add(piece.buffer);
  return piece;
}

/**
 * For the last reader of any piece, once it has made its copy. Only a whole borrowed buffer is used
 * again, since the rest of a part may still be on its way.
 */
export function returnPiece(piece: Buffer): void {
  if (piece.length === PIECE_SIZE && lent.delete(piece.buffer)) spare = piece;
}
