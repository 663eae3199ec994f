/** As `java.nio.charset.Charset`. */
export interface Charset {
  /** Java's canonical name. */
  readonly name: string;
  /** Bytes that mean nothing in the charset become U+FFFD. */
  decode(bytes: Buffer): string;
  /** Characters that the charset lacks become `?`, or U+FFFD in UTF-16 and UTF-32. */
  encode(text: string): Buffer;
  /** Whether `decode` replaces nothing. */
  isValid(bytes: Buffer): boolean;
}

export const REPLACEMENT_CHARACTER = '\ufffd';
