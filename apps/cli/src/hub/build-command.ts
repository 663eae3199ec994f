import { existsSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import path from 'node:path';

import { checkHub } from '@drover/hub/publish/check-hub';
import { writeHub } from '@drover/hub/publish/write-hub';
import { Signer } from '@drover/hub/signatures/signer';

import { askHidden } from '../accounts/prompts';
import { ExitCode, UsageError } from '../exit-codes';
import { countOf, say, sayProblem } from '../messages';
import { explained } from './explained';

export interface BuildOptions {
  readonly key?: string;
  readonly name?: string;
}

export function buildCommand(folder: string, { key, name }: BuildOptions): Promise<ExitCode> {
  return explained(async () => {
    if (!existsSync(path.join(folder, 'packages'))) {
      const hint = `A package is a folder such as ${path.join(folder, 'packages/my-recipe/1.0.0')}.`;
      throw new UsageError(`${folder} has no folder 'packages'.`, hint);
    }

    const { specs, problems, warnings } = await checkHub(folder);
    for (const warning of warnings) sayProblem('warning', warning);
    for (const problem of problems) sayProblem('error', problem);
    if (problems.length > 0) return ExitCode.badUsage;

    const signer = key === undefined ? undefined : await signerOf(key, folder);
    const entries = specs.map(({ entry }) => entry);
    await writeHub(folder, entries, { signer, name });
    const signing = signer
      ? `signed with ${signer.fingerprint}`
      : 'unsigned, since there is no --key';
    say(`Built ${countOf(entries.length, 'package version')}, ${signing}.`);
    return ExitCode.done;
  });
}

async function signerOf(keyFile: string, folder: string): Promise<Signer> {
  if ((await realpath(keyFile)).startsWith((await realpath(folder)) + path.sep)) {
    const problem = `The private key is inside ${folder}, and would be published with the hub.`;
    throw new UsageError(problem, 'Move it to another folder.');
  }
  return Signer.unlock(await readFile(keyFile, 'utf8'), readPassphrase);
}

async function readPassphrase(): Promise<string> {
  const given = process.env.DROVER_HUB_PASSPHRASE;
  if (given) return given;
  if (process.stdin.isTTY) return askHidden('Passphrase of the key');
  throw new UsageError('The key has a passphrase.', 'Give it in DROVER_HUB_PASSPHRASE.');
}
