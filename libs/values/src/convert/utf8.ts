import { isUtf8 } from 'node:buffer';

import { describeValue } from '../text-form';
import type { Warn } from './target-type';

/** As Java's `getBytes`, which writes `?` for half of a surrogate pair. */
export function utf8Bytes(text: string): Buffer {
  return Buffer.from(text.isWellFormed() ? text : text.replace(/\p{Cs}/gu, '?'));
}

/** Decodes UTF-8, with a warning when some bytes are replaced. */
export function utf8Text(bytes: Buffer, warn: Warn): string {
  const text = bytes.toString();
  if (!isUtf8(bytes)) {
    const message = (): string =>
      `Bytes that are not UTF-8 were replaced in ${describeValue(text)}.`;
    warn('invalid-utf8', message, 'Decode the column with set-charset.');
  }
  return text;
}
