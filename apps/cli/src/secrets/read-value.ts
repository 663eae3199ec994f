import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';

import { askHidden } from '../accounts/prompts';
import { UsageError } from '../exit-codes';

/** From standard input, or on a terminal from a hidden prompt. An argument would show in `ps`. */
export async function readValue(prompt: string): Promise<string> {
  const value = await (process.stdin.isTTY ? askTwice(prompt) : readInput());
  if (value.trim() !== '') return value;
  throw new UsageError(`${prompt}: none was given.`, 'Send it on standard input, or type it.');
}

/** `echo` ends one line with a line end that is not meant. A file of several lines stays whole. */
async function readInput(): Promise<string> {
  const bytes = await buffer(process.stdin);
  if (!isUtf8(bytes))
    throw new UsageError('Standard input is not UTF-8 text.', 'Encode other bytes with base64.');
  const text = bytes.toString();
  const isOneLine = text.indexOf('\n') === text.length - 1;
  return isOneLine ? text.replace(/\r?\n$/, '') : text;
}

async function askTwice(prompt: string): Promise<string> {
  const value = await askHidden(`${prompt}: `);
  if (value === (await askHidden('The same again: '))) return value;
  throw new UsageError(
    'The two differ, so nothing was changed.',
    'Send a value of several lines on standard input.',
  );
}
