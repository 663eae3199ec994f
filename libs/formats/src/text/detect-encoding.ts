import { isUtf8 } from 'node:buffer';

import { lazyModule } from '@drover/values';

const chardet = lazyModule<typeof import('chardet')>('chardet');

export interface DetectedEncoding {
  /** A name that iconv-lite knows. */
  charset: string;
  bomLength: number;
  isGuess: boolean;
}

const BOMS: readonly [charset: string, bytes: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** The encoding of a file, from its start. `isWhole` says that the sample is all of it. */
export function detectEncoding(sample: Buffer, isWhole: boolean): DetectedEncoding | 'binary' {
  const marked = BOMS.find(([, bytes]) => bytes.every((byte, index) => sample[index] === byte));
  if (marked) return { charset: marked[0], bomLength: marked[1].length, isGuess: false };
  const complete = isWhole ? sample : sample.subarray(0, sample.lastIndexOf(0x0a) + 1);
  if (isUtf8(complete)) return { charset: 'UTF-8', bomLength: 0, isGuess: false };
  return { charset: guessCodePage(sample), bomLength: 0, isGuess: true };
}

/** The legacy code page in which the sample reads best. */
export function guessCodePage(sample: Buffer): string {
  return chardet().detect(sample) ?? 'windows-1252';
}
