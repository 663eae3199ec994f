import { standardDialect } from '@drover/formats/csv/dialect';
import { MalformedRecord, RecordSplitter } from '@drover/formats/csv/split-record';
import { isKnownCharset } from '@drover/formats/text/to-utf8';
import { InvalidArgumentError } from 'commander';

const MOST_THREADS = 256;

export function parseThreads(text: string): number {
  const threads = Number(text);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}

export function parseEncoding(name: string): string {
  if (isKnownCharset(name)) return name;
  throw new InvalidArgumentError('Give a name such as utf-8, utf-16le, windows-1252 or shift_jis.');
}

/** One CSV record, so that a name with a comma can be quoted. */
export function parseColumns(text: string): string[] {
  const names = new RecordSplitter({ ...standardDialect(','), skipsSpaces: true }).split(text);
  if (!(names instanceof MalformedRecord) && !names.includes('')) return [...new Set(names)];
  throw new InvalidArgumentError('Give names joined by commas, such as id,name.');
}

export function parseServer(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isPlain = url && url.username + url.password + url.search + url.hash === '';
  if (isPlain && /^https?:$/.test(url.protocol)) return url.href.replace(/\/+$/, '');
  throw new InvalidArgumentError('Give an address such as http://127.0.0.1:11015.');
}

export function parseNamespace(name: string): string {
  if (/^[\w-]+$/.test(name)) return name;
  throw new InvalidArgumentError('Give a name of ASCII letters, digits, _ or -.');
}
