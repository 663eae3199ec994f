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

/** Characters that iconv-lite reads for some bytes, and those that Java reads for the same bytes. */
const JIS_SIGNS = {
  iconv: '\u2015\uff5e\u2225\uff0d\uffe0\uffe1\uffe2',
  java: '\u2014\u301c\u2016\u2212\u00a2\u00a3\u00ac',
};
const DIFFERING_SIGNS = new Map([
  ['Shift_JIS', JIS_SIGNS],
  ['EUC-JP', JIS_SIGNS],
  ['x-MacRoman', { iconv: '\u2126\u00a4', java: '\u03a9\u20ac' }],
]);

const BEYOND_16_BITS = /^(UTF-32|GB18030|Big5-HKSCS)/;
/** iconv-lite would write two `?` for the first kind, and an undefined byte for U+FFFD. */
const NEVER_IN_CODE_PAGES = /[\u{10000}-\u{10ffff}\ufffd]/gu;

/** A charset that iconv-lite knows by this name or by one of the aliases. */
export function iconvCharset(name: string, aliases: readonly string[] = []): Charset {
  const library = iconv();
  const label = [name, ...aliases].find((each) => library.encodingExists(each)) ?? name;
  const signs = DIFFERING_SIGNS.get(name);
  const isWide = BEYOND_16_BITS.test(name);

  const charset: Charset = {
    name,
    decode(bytes) {
      const text = library.decode(bytes, label, { stripBOM: false });
      return signs ? exchange(text, signs.iconv, signs.java) : text;
    },
    encode(text) {
      const known = isWide ? text.toWellFormed() : text.replace(NEVER_IN_CODE_PAGES, '?');
      return library.encode(signs ? exchange(known, signs.java, signs.iconv) : known, label);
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
