import { printable } from '@drover/formats/text/printable';

import { hashPassword } from '../../../server/src/authentication/mechanisms/realm/password-hash';
import {
  joinLine,
  linesOf,
  parseRealm,
  type RealmLine,
  splitLine,
} from '../../../server/src/authentication/mechanisms/realm/realm-file';
import { ExitCode, UsageError } from '../exit-codes';
import { say, sayProblem } from '../messages';
import { editPrivateFile, readIfPresent } from './private-file';
import { type PasswordOptions, readNewPassword } from './read-password';

const OLD_TOKENS = 'Tokens that were issued before stay valid until they expire.';

export interface UsersOptions extends PasswordOptions {
  readonly realmFile?: string;
  readonly groups?: string[];
}

export async function addUser(name: string, options: UsersOptions): Promise<ExitCode> {
  const file = realmFileOf(options);
  const refuseIfTaken = (text: string): void => {
    if (!findLine(text, name)) return;
    const hint = 'To change the password, run `drover users password`.';
    throw new UsageError(`There is already a user '${name}' in ${file}.`, hint);
  };
  refuseIfTaken(readIfPresent(file) ?? '');

  const password = await hashPassword(await readNewPassword(options, name));
  await editPrivateFile(file, (text) => {
    refuseIfTaken(text);
    return textOf([...linesOf(text), joinLine({ name, password, groups: options.groups ?? [] })]);
  });
  say(`Added ${name} to ${file}.`);
  return ExitCode.done;
}

export function listUsers(options: UsersOptions): ExitCode {
  const { users, problems } = parseRealm(readRealm(realmFileOf(options)));
  for (const problem of problems) sayProblem('warning', problem);
  for (const { name, groups } of users.values()) {
    const columns = groups.length > 0 ? [name, groups.join(',')] : [name];
    process.stdout.write(`${columns.map((column) => printable(column)).join('\t')}\n`);
  }
  return ExitCode.done;
}

export async function changePassword(name: string, options: UsersOptions): Promise<ExitCode> {
  const file = realmFileOf(options);
  lineOf(readRealm(file), name, file);
  const password = await hashPassword(await readNewPassword(options, name));
  await changeUser(file, name, (line) => [{ ...line, password }]);
  say(`Changed the password of ${name}. ${OLD_TOKENS}`);
  return ExitCode.done;
}

export async function changeGroups(
  name: string,
  groups: readonly string[],
  options: UsersOptions,
): Promise<ExitCode> {
  await changeUser(realmFileOf(options), name, (line) => [{ ...line, groups }]);
  say(`Changed the groups of ${name}, from the next login on.`);
  return ExitCode.done;
}

export async function removeUser(name: string, options: UsersOptions): Promise<ExitCode> {
  await changeUser(realmFileOf(options), name, () => []);
  say(`Removed ${name}. ${OLD_TOKENS}`, '  `drover revoke` takes a grant away at once.');
  return ExitCode.done;
}

/** Comments and the lines of other users stay as they are. */
async function changeUser(
  file: string,
  name: string,
  change: (line: RealmLine) => RealmLine[],
): Promise<void> {
  await editPrivateFile(file, (text) => {
    const changed = change(lineOf(text, name, file)).map(joinLine);
    // Only the first of the user's lines takes the new one, and any others go.
    return textOf(
      linesOf(text).flatMap((line) => (splitLine(line)?.name === name ? changed.splice(0) : line)),
    );
  });
}

function findLine(text: string, name: string): RealmLine | undefined {
  const lines = linesOf(text).map(splitLine);
  return lines.filter((line) => line?.name === name).at(-1);
}

function lineOf(text: string, name: string, file: string): RealmLine {
  const line = findLine(text, name);
  if (line) return line;
  throw new UsageError(`There is no user '${name}' in ${file}.`, '`drover users list` shows all.');
}

function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function readRealm(file: string): string {
  const text = readIfPresent(file);
  if (text !== undefined) return text;
  throw new UsageError(`There is no file ${file}.`, '`drover users add NAME` creates it.');
}

function realmFileOf({ realmFile }: UsersOptions): string {
  if (realmFile) return realmFile;
  throw new UsageError('No realm file is named.', 'Set DROVER_REALM_FILE, or give --realm-file.');
}
