import { readRecipeText, writeRecipeText } from '@drover/language/recipe-text';

import { ApiError } from '../http/api-error';
import { withinTimeLimit } from './time-limit';

const ENCODINGS_BY_BOM = new Map([
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]);

export function fileOfDirectives(directives: readonly string[]): string {
  return withinTimeLimit('export', () => writeRecipeText(directives));
}

export function directivesOfFile(bytes: Buffer): string[] {
  const text = decode(bytes);
  if (text.trim() === '') {
    throw ApiError.badRequest('The body is empty. Send the recipe as text, a directive a line.');
  }
  return withinTimeLimit('import', () => readRecipeText(text).map((entry) => entry.text));
}

/** An encoding is never guessed, since a wrong guess would be saved. */
function decode(bytes: Buffer): string {
  const encoding = ENCODINGS_BY_BOM.get(bytes.toString('hex', 0, 2)) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const name = encoding.toUpperCase();
    throw ApiError.badRequest(`The body is not valid ${name}. Save the recipe as UTF-8.`);
  }
}
