import { isAscii } from 'node:buffer';

import type Iconv from 'iconv-lite';

import { lazyModule } from '../lazy-module';
import { type Charset, REPLACEMENT_CHARACTER } from './charset';

const iconv = lazyModule<typeof Iconv>('iconv-lite');

export const US_ASCII: Charset = {
  name: 'US-ASCII',
  decode: (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, REPLACEMENT_CHARACTER),
  encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, '?'), 'latin1'),
  isValid: (bytes) => isAscii(bytes),
};

export const ISO_8859_1: Charset = {
  name: 'ISO-8859-1',
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1'),
  isValid: () => true,
};

/** iconv-lite follows Microsoft for these Japanese signs, and Java the JIS standard. */
const MICROSOFT_SIGNS = '\u2015\uff5e\u2225\uff0d\uffe0\uffe1\uffe2';
const JIS_SIGNS = '\u2014\u301c\u2016\u2212\u00a2\u00a3\u00ac';
const FOLLOWS_JIS = new Set(['Shift_JIS', 'EUC-JP']);

const BEYOND_16_BITS = /^(UTF-32|GB18030|CESU-8|Big5-HKSCS)/;
/** iconv-lite would write two `?` for the first kind, and an undefined byte for U+FFFD. */
const NEVER_IN_CODE_PAGES = /[\u{10000}-\u{10ffff}\ufffd]/gu;

/** A charset that iconv-lite knows by this name or by one of the aliases. */
export function iconvCharset(name: string, aliases: readonly string[] = []): Charset {
  const library = iconv();
  const label = [name, ...aliases].find((each) => library.encodingExists(each)) ?? name;
  const followsJis = FOLLOWS_JIS.has(name);
  const isWide = BEYOND_16_BITS.test(name);

  const charset: Charset = {
    name,
    decode(bytes) {
      const text = library.decode(bytes, label, { stripBOM: false });
      return followsJis ? exchange(text, MICROSOFT_SIGNS, JIS_SIGNS) : text;
    },
    encode(text) {
      const known = isWide ? text.toWellFormed() : text.replace(NEVER_IN_CODE_PAGES, '?');
      const signs = followsJis ? exchange(known, JIS_SIGNS, MICROSOFT_SIGNS) : known;
      return library.encode(signs, label);
    },
    isValid(bytes) {
      const text = charset.decode(bytes);
      return !text.includes(REPLACEMENT_CHARACTER) || charset.encode(text).equals(bytes);
    },
  };
  return charset;
}

function exchange(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`[${from}]`, 'g'), (sign) => to[from.indexOf(sign)]);
}
