import { MEBIBYTE } from '../limits';

/** A piece becomes a batch, and each batch costs some work whatever its size. */
export const PIECE_SIZE = MEBIBYTE;
/** Room before a piece for the unfinished row of the piece before it. */
const HEADROOM = 16 * 1024;

const lent = new WeakSet<ArrayBufferLike>();

/** A buffer to read a piece of a file into. */
export function borrowPiece(): Buffer {
  const piece = Buffer.allocUnsafeSlow(HEADROOM + PIECE_SIZE).subarray(HEADROOM);
  lent.add(piece.buffer);
  return piece;
}

/**
 * Joins pieces for their last reader. The result has its buffer to itself, so it can be freed or
 * handed to another thread. A whole borrowed piece is not copied; of a part, the rest may be in use.
 */
export function joinPieces(pieces: readonly Uint8Array[]): Buffer {
  const length = pieces.reduce((total, piece) => total + piece.length, 0);
  const last = pieces.at(-1);
  const isInPlace =
    last?.length === PIECE_SIZE && length - PIECE_SIZE <= HEADROOM && lent.delete(last.buffer);
  const bytes = isInPlace
    ? Buffer.from(last.buffer, HEADROOM + PIECE_SIZE - length, length)
    : Buffer.allocUnsafeSlow(length);

  let filled = 0;
  for (const piece of isInPlace ? pieces.slice(0, -1) : pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}
