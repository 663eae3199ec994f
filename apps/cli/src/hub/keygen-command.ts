import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';

import { makeKeyPair } from '@drover/hub/signatures/keys';

import { ExitCode, UsageError } from '../exit-codes';
import { say } from '../messages';
import { explained } from './explained';

export interface KeygenOptions {
  readonly name: string;
}

export async function keygenCommand(prefix: string, { name }: KeygenOptions): Promise<ExitCode> {
  const [privateFile, publicFile] = [`${prefix}.private.asc`, `${prefix}.public.asc`];
  const taken = [privateFile, publicFile].find(existsSync);
  if (taken) throw new UsageError(`${taken} is already there, and a key is never overwritten.`);
  if (!/^[^<>\p{Cc}]+$/u.test(name)) throw new UsageError('--name must be text, without < or >.');

  const pair = await makeKeyPair(name, process.env.DROVER_HUB_PASSPHRASE || undefined);
  await explained(async () => {
    await writeFile(privateFile, pair.privateKey, { flag: 'wx', mode: 0o600 });
    await writeFile(publicFile, pair.publicKey, { flag: 'wx' });
  });
  say(
    `Made the key ${pair.fingerprint}.`,
    `Keep ${privateFile} secret, and give ${publicFile} to the servers that use your hub.`,
  );
  return ExitCode.done;
}
