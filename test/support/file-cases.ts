import iconv from 'iconv-lite';

import { linesOf } from './conformance';

export interface FileCase {
  name: string;
  files: { text: string; encoding?: string }[];
  recipe: string[];
  expect: { table?: string[][]; rejected?: number; exit?: number; says?: string };
}

export const FILE_CASES: FileCase[] = linesOf('files.jsonl').map((line) => JSON.parse(line));

/** The cases name encodings as Python does. */
export function bytesOfFile({ text, encoding = 'utf-8' }: FileCase['files'][number]): Buffer {
  if (encoding === 'utf-8-sig') return Buffer.from(`\ufeff${text}`);
  if (encoding === 'utf-16') return Buffer.from(`\ufeff${text}`, 'utf16le');
  return iconv.encode(text, encoding as 'utf8');
}
