import type { Cursor } from './cursor';
import { IDENTIFIER, readList } from './read-token';

export const PRAGMA = /#pragma/y;

const FORMS = 'Write #pragma version 2.0; or #pragma load-directives name, name;';

/** Reads a pragma through its semicolon, and returns the directives that it asks to load. */
export function readPragma(cursor: Cursor): string[] {
  cursor.take(PRAGMA);
  cursor.skipBlanks();

  let names: string[] = [];
  if (cursor.take(/load-directives\s+/y)) names = readList(cursor, readName);
  else if (!cursor.take(/version\s+\d+(?:\.\d*)?/y)) throw cursor.unexpected('a pragma', FORMS);

  cursor.skipBlanks();
  if (!cursor.takeSymbol(';')) throw cursor.unexpected("';' to end the pragma", FORMS);
  return names;
}

function readName(cursor: Cursor): string {
  const name = cursor.take(IDENTIFIER);
  if (name === undefined) throw cursor.unexpected('the name of a directive', FORMS);
  return name;
}
