import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';

import { UsageError } from '../exit-codes';
import { askHidden } from './prompts';

export interface PasswordOptions {
  readonly passwordStdin?: boolean;
}

/** From a prompt, or else from standard input. An argument would show in the list of processes. */
export async function readPassword(options: PasswordOptions, prompt: string): Promise<string> {
  const password = isInteractive(options) ? await askHidden(prompt) : await readPiped();
  if (password === '') {
    const hint = 'Type it at the prompt, or pipe it in with --password-stdin.';
    throw new UsageError('The password is empty.', hint);
  }
  if (/\p{Cc}/u.test(password))
    throw new UsageError('The password must be one line, without control characters.');
  return password;
}

/** A typo in a new password would go unseen, so it is typed twice. */
export async function readNewPassword(options: PasswordOptions, name: string): Promise<string> {
  const password = await readPassword(options, `New password for ${name}: `);
  if (isInteractive(options) && password !== (await askHidden('The same again: ')))
    throw new UsageError('The two passwords differ, so nothing was changed.');
  return password;
}

export function isInteractive({ passwordStdin }: PasswordOptions): boolean {
  return !passwordStdin && process.stdin.isTTY;
}

async function readPiped(): Promise<string> {
  const bytes = await buffer(process.stdin);
  if (!isUtf8(bytes)) throw new UsageError('The password is not valid UTF-8.');
  return bytes.toString().replace(/^\ufeff|\r?\n$/g, '');
}
