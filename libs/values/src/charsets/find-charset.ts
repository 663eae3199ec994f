import { ValueError } from '../value-error';
import type { Charset } from './charset';
import { iconvCharset, ISO_8859_1, US_ASCII } from './code-pages';
import { listNames } from './names';
import { byByteOrderMark, UTF_16, UTF_16BE, UTF_16LE, UTF_8 } from './unicode-charsets';

const BUILT_IN = [UTF_8, UTF_16, UTF_16BE, UTF_16LE, US_ASCII, ISO_8859_1];

const found = new Map(BUILT_IN.map((charset) => [charset.name.toLowerCase(), charset]));

/** The charset that has this Java name or alias, in any letter case. */
export function findCharset(written: string): Charset | undefined {
  const key = written.toLowerCase();
  let charset = found.get(key);
  if (charset) return charset;

  const names = listNames().find((all) => all.some((each) => each.toLowerCase() === key));
  if (!names) return undefined;
  const [name, ...aliases] = names;
  charset = BUILT_IN.find((each) => each.name === name) ?? load(name, aliases);
  found.set(key, charset);
  return charset;
}

/** As `findCharset`, but an unknown name is a `ValueError`. */
export function charsetNamed(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const hint = 'Use a Java name, such as UTF-8, UTF-16LE, ISO-8859-1, windows-1252 or Shift_JIS.';
  throw new ValueError(`No charset is named '${name}'.`, { hint });
}

/** Every charset's canonical name, in Java's order. */
export function charsetNames(): string[] {
  return listNames().map(([name]) => name);
}

function load(name: string, aliases: readonly string[]): Charset {
  if (name !== 'UTF-32') return iconvCharset(name, aliases);
  return byByteOrderMark(name, iconvCharset('UTF-32BE'), iconvCharset('UTF-32LE'));
}
