import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { type FileHandle, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { UsageError } from '../exit-codes';

const LOCK_WAIT_MILLIS = 5000;
const LOCK_POLL_MILLIS = 25;

/** The text of a file, or nothing if there is no such file. */
export function readIfPresent(file: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw new UsageError(`Cannot read ${file}: ${message}.`);
  }
  // Writing it back would damage whatever did not decode.
  if (!isUtf8(bytes)) throw new UsageError(`${file} is not valid UTF-8.`, 'Save it as UTF-8.');
  return bytes.toString();
}

/**
 * Replaces a file in one step, with a mode that lets only its owner read it. The new text is
 * written to `FILE.lock`, which only one command can create, so changes never undo each other.
 */
export async function editPrivateFile(file: string, edit: (text: string) => string): Promise<void> {
  try {
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    await replace(await realpath(file).catch(() => file), edit);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall === undefined ? error : new UsageError(`Cannot write ${file}: ${message}.`);
  }
}

async function replace(file: string, edit: (text: string) => string): Promise<void> {
  const draftName = `${file}.lock`;
  const draft = await createAlone(draftName);
  try {
    await draft.writeFile(edit(readIfPresent(file) ?? ''));
    // Under sudo, the file must stay readable by the server's own user.
    const old = await stat(file).catch(() => undefined);
    if (old && process.getuid?.() === 0) await draft.chown(old.uid, old.gid);
    await draft.sync();
    await rename(draftName, file);
  } catch (error) {
    await rm(draftName, { force: true });
    throw error;
  } finally {
    await draft.close();
  }
}

async function createAlone(file: string): Promise<FileHandle> {
  for (let waited = 0; waited < LOCK_WAIT_MILLIS; waited += LOCK_POLL_MILLIS) {
    try {
      return await open(file, 'wx', 0o600);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      await sleep(LOCK_POLL_MILLIS);
    }
  }
  throw new UsageError(`${file} exists.`, 'If no other drover command is running, remove it.');
}
