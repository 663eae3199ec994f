import { isAscii, isUtf8 } from 'node:buffer';

import { lazyModule } from '@drover/values';

import { ByteStream } from '../input/byte-stream';
import { InputError } from '../input/input-error';
import { detectEncoding } from './detect-encoding';

const iconv = lazyModule<typeof import('iconv-lite')>('iconv-lite');

export const SAMPLE_BYTES = 64 * 1024;

const UTF8_BOM = Buffer.from('\ufeff');
const ENCODING_HINT = 'Name the right encoding with --encoding, or a charset header on an upload.';

export interface Decoding {
  readonly charset: string;
  /** For a file that has shown only ASCII so far: called if it turns out to use a code page. */
  readonly onLateGuess?: (charset: string) => void;
}

export function isKnownCharset(charset: string): boolean {
  const isByteCoding = /^(?:hex|base64|binary)$/i.test(charset);
  return isUtf8Name(charset) || (!isByteCoding && iconv().encodingExists(charset));
}

/**
 * The text as valid UTF-8 without a BOM, in pieces of whole characters. All that comes before bytes
 * which do not decode is given first, so that the reader knows their line when it meets the error.
 */
export function toUtf8(stream: ByteStream, decoding: Decoding): AsyncIterable<Buffer> {
  const { charset } = decoding;
  return isUtf8Name(charset) ? checkUtf8(stream, decoding) : transcode(stream, charset);
}

function isUtf8Name(charset: string): boolean {
  return /^utf[-_]?8$/i.test(charset);
}

async function* checkUtf8(stream: ByteStream, { onLateGuess }: Decoding): AsyncGenerator<Buffer> {
  const { bytes: start } = await stream.peek(UTF8_BOM.length);
  if (start.equals(UTF8_BOM)) stream.skip(UTF8_BOM.length);

  let mayGuess = onLateGuess !== undefined;
  let unfinished: Buffer = Buffer.alloc(0);
  try {
    while (true) {
      const piece = await stream.next();
      const bytes = piece && unfinished.length === 0 ? piece : join(unfinished, piece);
      const whole = bytes.subarray(0, piece ? wholeCharactersEnd(bytes) : bytes.length);
      if (!isUtf8(whole)) {
        const good = whole.subarray(0, validUtf8Length(whole));
        yield good;
        const rest = new ByteStream(prepend(bytes.subarray(good.length), stream), stream.isLive);
        yield* decodeAfterUtf8(rest, mayGuess && isAscii(good) ? onLateGuess : undefined);
        return;
      }
      if (!piece) return;
      mayGuess &&= isAscii(whole);
      unfinished = Buffer.from(bytes.subarray(whole.length));
      yield whole;
    }
  } finally {
    stream.close();
  }
}

/** Bytes that are not UTF-8 belong to a code page only if no UTF-8 came before them. */
async function* decodeAfterUtf8(
  rest: ByteStream,
  onLateGuess: Decoding['onLateGuess'],
): AsyncGenerator<Buffer> {
  const { bytes, isWhole } = await rest.peek(SAMPLE_BYTES);
  const found = onLateGuess && detectEncoding(bytes, isWhole);
  if (!found || found === 'binary' || found.charset.startsWith('UTF')) {
    const reason = `The byte 0x${bytes.toString('hex', 0, 1)} is not valid UTF-8.`;
    throw new InputError('undecodable-bytes', reason, `Mend the file. ${ENCODING_HINT}`);
  }
  onLateGuess(found.charset);
  yield* transcode(rest, found.charset);
}

async function* transcode(stream: ByteStream, charset: string): AsyncGenerator<Buffer> {
  const decoder = iconv().getDecoder(charset);
  const isUtf16 = /^u(?:tf|cs)[-_]?(?:16|2)/i.test(charset);
  // UTF-16 can hold U+FFFD, and shows damage as half a pair. Other decoders put U+FFFD for it.
  const damage = isUtf16 ? /\p{Surrogate}/u : /\ufffd/;
  const undecodable = new InputError(
    'undecodable-bytes',
    `It has bytes that are not valid ${charset}.`,
    ENCODING_HINT,
  );

  let halfPair = '';
  let length = 0;
  for await (const piece of stream) {
    length += piece.length;
    const text = halfPair + decoder.write(piece);
    halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const whole = text.slice(0, text.length - halfPair.length);
    const damagedAt = whole.search(damage);
    yield Buffer.from(damagedAt < 0 ? whole : whole.slice(0, damagedAt));
    if (damagedAt >= 0) throw undecodable;
  }

  const last = halfPair + (decoder.end() ?? '');
  if (damage.test(last) || (isUtf16 && length % 2 === 1)) throw undecodable;
  yield Buffer.from(last);
}

function join(first: Buffer, second: Buffer | undefined): Buffer {
  return second ? Buffer.concat([first, second]) : first;
}

async function* prepend(first: Buffer, rest: ByteStream): AsyncGenerator<Buffer> {
  yield first;
  yield* rest;
}

function sequenceLength(lead: number): number {
  if (lead < 0xc0) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Where a last character starts that the piece cuts short; otherwise the end of the piece. */
function wholeCharactersEnd(bytes: Buffer): number {
  for (let start = bytes.length - 1; start >= Math.max(0, bytes.length - 3); start--) {
    if (start + sequenceLength(bytes[start]) > bytes.length) return start;
  }
  return bytes.length;
}

function validUtf8Length(bytes: Buffer): number {
  let position = 0;
  while (position < bytes.length) {
    const end = position + sequenceLength(bytes[position]);
    if (bytes[position] >= 0x80 && !isUtf8(bytes.subarray(position, end))) break;
    position = end;
  }
  return position;
}
