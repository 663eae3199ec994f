import { homedir } from 'node:os';
import path from 'node:path';

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

export function defaultDataFolder(): string {
  if (isRoot()) return '/var/lib/drover';
  if (process.platform === 'darwin')
    return path.join(homedir(), 'Library/Application Support/drover');
  return path.join(process.env.XDG_DATA_HOME || path.join(homedir(), '.local/share'), 'drover');
}
