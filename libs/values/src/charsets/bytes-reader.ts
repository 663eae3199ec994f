import type { Warn } from '../convert/target-type';
import { describeValue } from '../text-form';
import { type Charset, REPLACEMENT_CHARACTER } from './charset';

/** Turns bytes into text, and warns when some of them are replaced by U+FFFD. */
export function bytesReader(charset: Charset, warn: Warn, hint: string): (bytes: Buffer) => string {
  return (bytes) => {
    const text = charset.decode(bytes);
    if (text.includes(REPLACEMENT_CHARACTER) && !charset.isValid(bytes)) {
      const message = (): string =>
        `Bytes that are not ${charset.name} became U+FFFD in ${describeValue(text)}.`;
      warn('undecodable-bytes', message, hint);
    }
    return text;
  };
}
