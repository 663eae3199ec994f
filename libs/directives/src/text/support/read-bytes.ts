import type { Accepted, StepContext } from '@drover/engine';
import { describeValue, isBytes } from '@drover/values';
import type { Charset } from '@drover/values/charsets';

export const TEXT_OR_BYTES: Accepted<string | Buffer> = {
  description: 'text or bytes',
  accepts: (value) => typeof value === 'string' || isBytes(value),
};

/** Turns bytes into text, and warns when some of them are replaced by U+FFFD. */
export function bytesReader(
  charset: Charset,
  warn: StepContext['warn'],
  hint: string,
): (bytes: Buffer) => string {
  return (bytes) => {
    const text = charset.decode(bytes);
    if (text.includes('\ufffd') && !charset.isValid(bytes)) {
      const message = (): string =>
        `Bytes that are not ${charset.name} became U+FFFD in ${describeValue(text)}.`;
      warn('undecodable-bytes', message, hint);
    }
    return text;
  };
}
