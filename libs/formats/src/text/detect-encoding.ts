import { isUtf8 } from 'node:buffer';

import { lazyModule } from '@drover/values';

const codePages = lazyModule<typeof import('./code-pages/best-code-page')>(
  './code-pages/best-code-page',
  __filename,
);

export interface DetectedEncoding {
  /** A name that iconv-lite knows. */
  charset: string;
  bomLength: number;
  /** Whether other encodings might fit too, so that the user should hear of the choice. */
  isGuess: boolean;
}

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
const BOMS: readonly (readonly [charset: string, mark: string])[] = [
  ['UTF-8', '\xef\xbb\xbf'],
  ['UTF-32LE', '\xff\xfe\0\0'],
  ['UTF-32BE', '\0\0\xfe\xff'],
  ['UTF-16LE', '\xff\xfe'],
  ['UTF-16BE', '\xfe\xff'],
];

/* eslint-disable no-control-regex -- these patterns are about bytes */

/** Formats that may start with a stretch of text: PDF, GIF, PNG, JPEG, zip, gzip, ELF and others. */
const BINARY_SIGNATURE =
  /^(?:%PDF-\d|GIF8[79]a|\x89PNG|\xff\xd8\xff|PK\x03\x04|\x1f\x8b|\x7fELF|\xd0\xcf\x11\xe0|Obj\x01|PAR1\x15|SQLite format 3\0|BZh\d1AY&SY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a)/;

/** Control characters, less those that text uses as whitespace, delimiters and escapes. */
const CONTROL = /[\0\x02-\x08\x0e-\x19]/g;

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const CUT_SEQUENCE = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/* eslint-enable no-control-regex */

const HEAD_LENGTH = 8192;
const MAX_STRAY_CONTROLS = 4;

/** The encoding of a file, from its start. `isWhole` says that the sample is all of it. */
export function detectEncoding(sample: Buffer, isWhole: boolean): DetectedEncoding | 'binary' {
  const head = sample.toString('latin1', 0, HEAD_LENGTH);
  const marked = BOMS.find(([, mark]) => head.startsWith(mark));
  if (marked) return { charset: marked[0], bomLength: marked[1].length, isGuess: false };
  if (BINARY_SIGNATURE.test(head)) return 'binary';

  const wide = head.includes('\0') ? wideCharset(sample.subarray(0, HEAD_LENGTH)) : undefined;
  if (wide) return { charset: wide, bomLength: 0, isGuess: false };

  const cut = isWhole ? null : CUT_SEQUENCE.exec(sample.subarray(-3).toString('latin1'));
  const complete = sample.subarray(0, sample.length - (cut?.[0].length ?? 0));
  const isValid = isUtf8(complete);
  if (isBinary(head, isValid)) return 'binary';
  if (isValid || isDamagedUtf8(complete)) return { charset: 'UTF-8', bomLength: 0, isGuess: false };
  return { charset: guessCodePage(sample), bomLength: 0, isGuess: true };
}

/** The legacy code page in which the sample reads best. It may end in the middle of a character. */
export function guessCodePage(sample: Buffer): string {
  return codePages().bestCodePage(sample);
}

/** In UTF-16 and UTF-32, digits, delimiters and line ends have their zero bytes on one side. */
function wideCharset(head: Buffer): string | undefined {
  const pairs = head.subarray(0, head.length - (head.length % 2));
  const readings = [
    ['UTF-16LE', pairs.toString('utf16le')],
    ['UTF-16BE', Buffer.from(pairs).swap16().toString('utf16le')],
  ];
  const [[charset, text], [, otherText]] = readings.sort(
    (a, b) => asciiCount(b[1]) - asciiCount(a[1]),
  );

  const ascii = asciiCount(text);
  if (/^(?:[^\0]\0)+$/.test(text) && charset === 'UTF-16LE') return 'UTF-32LE';
  if (/^(?:\0[^\0])+$/.test(text) && charset === 'UTF-16BE') return 'UTF-32BE';
  if (ascii * 20 < text.length || ascii < asciiCount(otherText) * 3) return undefined;
  if (count(text, CONTROL) * 20 > text.length || !text.slice(0, -1).isWellFormed())
    return undefined;

  // A few stray zeros in ASCII text look the same, but there the line ends have none beside them.
  const hasLines = /[\r\n]/.test(text);
  const isNarrow = !/[^\0\t\n\r -~]/.test(head.toString('latin1')) && !hasLines;
  if (ascii * 2 > text.length) return charset;
  return !isNarrow && (hasLines || !head.includes('\n')) && ascii > 1 ? charset : undefined;
}

function asciiCount(text: string): number {
  return count(text, /[\t\n\r -~]/g);
}

/** Compressed bytes are one in twelve control characters. Zeros may pad the fields of real text. */
function isBinary(head: string, isValidUtf8: boolean): boolean {
  const controls = count(head, CONTROL);
  if (controls <= MAX_STRAY_CONTROLS) return controls * 3 > head.length;
  return controls > head.length * (isValidUtf8 ? 0.3 : 0.05);
}

/** Whole sequences seldom arise by chance in a code page, and do not outnumber the other bytes. */
function isDamagedUtf8(sample: Buffer): boolean {
  const bytes = sample.toString('latin1');
  const sequences = count(bytes, UTF8_SEQUENCE);
  const damages = count(bytes.replace(UTF8_SEQUENCE, ' '), /[\x80-\xff]{1,2}/g);
  return sequences >= damages * 2;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
