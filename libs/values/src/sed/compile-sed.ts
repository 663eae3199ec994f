import { javaTrim } from '../java-text';
import { compileRegex, type Replacer } from '../regex/java-regex';
import { ValueError } from '../value-error';

const SHAPE_HINT = 'A script looks like s/regex/replacement/g or y/abc/xyz/.';
const FLAGS = /^(\d*)[gI]*$/;

/** Prepares an `s` or `y` command that treats a whole text as one line. */
export function compileSed(written: string): Replacer {
  const script = javaTrim(written);
  const [command, delimiter = '', ...characters] = Array.from(script);
  const refuse = (problem: string, hint = SHAPE_HINT): ValueError =>
    new ValueError(`The sed script '${script}' ${problem}.`, { hint });
  if (command !== 's' && command !== 'y') throw refuse("does not start with 's' or 'y'");

  const parts = cutParts(characters, delimiter);
  if (parts.length < 3) throw refuse('lacks a closing delimiter');
  if (parts.length > 3) {
    throw refuse(`has too many '${delimiter}'`, `Write \\${delimiter} for the character itself.`);
  }

  const [from, to, flags] = parts;
  if (command === 'y') {
    const [sources, targets] = [from, to].map((list) => listedCharacters(list, delimiter));
    if (flags !== '') throw refuse("has flags, which 'y' does not take");
    if (sources.length !== targets.length) throw refuse('has lists of different lengths');
    return translation(sources, targets);
  }

  const occurrence = FLAGS.exec(flags)?.[1];
  const first = occurrence === '' ? 1 : Number(occurrence);
  if (!(first >= 1)) {
    const hint = 'The flags are an occurrence number from 1, then g (all) and I (ignore case).';
    throw refuse(`has the unknown flags '${flags}'`, hint);
  }
  const regex = compileRegex(from, flags.includes('I') ? 'i' : '');
  return regex.replacer(to, { first, onward: flags.includes('g') });
}

/** Cuts at each delimiter that has no backslash before it. */
function cutParts(characters: readonly string[], delimiter: string): string[] {
  // To a regex, a backslash makes punctuation literal, but a letter or digit special.
  const literalDelimiter = /[a-z0-9]/i.test(delimiter) ? delimiter : `\\${delimiter}`;
  const parts = [''];
  for (let at = 0; at < characters.length; at++) {
    let piece = characters[at];
    if (piece === delimiter) {
      parts.push('');
      continue;
    }
    if (piece === '\\') piece += characters.at(++at) ?? '';
    parts[parts.length - 1] += piece === `\\${delimiter}` ? literalDelimiter : piece;
  }
  return parts;
}

function listedCharacters(list: string, delimiter: string): string[] {
  const unescaped = list.replace(/\\([^])/gu, (escape, next: string) =>
    next === delimiter || next === '\\' ? next : escape,
  );
  return Array.from(unescaped);
}

function translation(sources: readonly string[], targets: readonly string[]): Replacer {
  const targetOf = new Map(sources.map((source, index) => [source, targets[index]]));
  return (text) => {
    let translated = '';
    for (const character of text) translated += targetOf.get(character) ?? character;
    return translated;
  };
}
