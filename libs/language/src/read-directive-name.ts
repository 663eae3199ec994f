import { type Cursor, shorten } from './cursor';
import { SyntaxProblem } from './diagnostic';
import { didYouMean } from './nearest-name';
import { OLD_NAMES, OLD_PHRASES, type OldName, REMOVED_DIRECTIVES } from './old-names';
import { IDENTIFIER } from './read-token';
import type { Signature, Vocabulary } from './syntax';

export interface DirectiveName<Known extends Signature> {
  readonly directive: Known;
  readonly oldName?: OldName;
}

const NAME_END = /[\s;:]|\/[/*]|$/y;

export function readDirectiveName<Known extends Signature>(
  cursor: Cursor,
  vocabulary: Vocabulary<Known>,
): DirectiveName<Known> {
  const start = cursor.position;
  const name = cursor.take(IDENTIFIER);
  if (name === undefined || !cursor.sees(NAME_END)) {
    cursor.position = start;
    throw cursor.unexpected('the name of a directive');
  }

  const secondWords = OLD_PHRASES.get(name);
  const oldName = secondWords ? readSecondWord(cursor, secondWords) : OLD_NAMES.get(name);
  const directive = vocabulary.find(oldName?.directive ?? name);
  if (directive) return { directive, oldName };

  const known = [...vocabulary.names(), ...OLD_NAMES.keys(), 'filter-rows-on'];
  const hint = REMOVED_DIRECTIVES.get(name) ?? didYouMean(name, known) ?? vocabulary.missingHint;
  const message = `There is no directive ${shorten(name)}.`;
  throw new SyntaxProblem('unknown-directive', message, cursor.spanFrom(start), hint);
}

function readSecondWord(cursor: Cursor, options: ReadonlyMap<string, OldName>): OldName {
  cursor.skipBlanks();
  const start = cursor.position;
  const word = cursor.take(IDENTIFIER) ?? '';
  const oldName = options.get(word.toLowerCase());
  if (oldName) return oldName;

  cursor.position = start;
  const choices = [...options.keys()];
  throw cursor.unexpected(`one of ${choices.join(', ')}`, didYouMean(word, choices));
}
