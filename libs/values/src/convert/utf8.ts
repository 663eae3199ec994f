import { bytesReader } from '../charsets/bytes-reader';
import { UTF_8 } from '../charsets/unicode-charsets';
import type { Warn } from './target-type';

/** As Java's `getBytes`, which writes `?` for half of a surrogate pair. */
export function utf8Bytes(text: string): Buffer {
  return UTF_8.encode(text);
}

/** Decodes UTF-8, with a warning when some bytes are replaced. */
export function utf8Text(bytes: Buffer, warn: Warn): string {
  return bytesReader(UTF_8, warn, 'Decode the column with set-charset.')(bytes);
}
