import { homedir } from 'node:os';
import path from 'node:path';

import { UsageError } from '../exit-codes';
import { editPrivateFile, readIfPresent } from './private-file';

export interface SavedLogin {
  readonly server: string;
  readonly token: string;
}

export function loginsFile(): string {
  const configFolder = process.env.XDG_CONFIG_HOME || path.join(homedir(), '.config');
  return path.join(configFolder, 'drover', 'logins.json');
}

/** One for each server, the latest first. */
export function savedLogins(): SavedLogin[] {
  const logins = parseLogins(readIfPresent(loginsFile()) ?? '[]');
  if (logins) return logins;
  throw new UsageError(`${loginsFile()} is damaged.`, 'Run `drover login` with --server again.');
}

export async function saveLogin(login: SavedLogin): Promise<void> {
  await editPrivateFile(loginsFile(), (text) => {
    const others = parseLogins(text)?.filter(({ server }) => server !== login.server) ?? [];
    return `${JSON.stringify([login, ...others], undefined, 2)}\n`;
  });
}

function parseLogins(text: string): SavedLogin[] | undefined {
  try {
    const logins: unknown = JSON.parse(text);
    return Array.isArray(logins) && logins.every(isLogin) ? logins : undefined;
  } catch {
    return undefined;
  }
}

function isLogin(value: unknown): value is SavedLogin {
  const { server, token } = Object(value) as Partial<SavedLogin>;
  return typeof server === 'string' && typeof token === 'string';
}
