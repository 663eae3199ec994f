import { lazyModule } from '@drover/values';
import { type Command, InvalidArgumentError, Option } from 'commander';

import type { Finish } from '../exit-codes';
import type { LoginOptions } from './login-command';
import { serverOption } from './server-option';
import type { UsersOptions } from './users-command';

const login = lazyModule<typeof import('./login-command')>('./login-command', __filename);
const users = lazyModule<typeof import('./users-command')>('./users-command', __filename);
const tokens = lazyModule<typeof import('./revoke-tokens-command')>(
  './revoke-tokens-command',
  __filename,
);

const PASSWORD_STDIN = ['--password-stdin', 'read the password from standard input'] as const;

export function addAccountCommands(program: Command, finish: Finish): void {
  program
    .command('login')
    .description('Get a token from a server, and keep it for the other commands.')
    .argument('[name]', 'the user (default: asked for)')
    .addOption(serverOption())
    .option(...PASSWORD_STDIN)
    .option('--extended', 'ask for a token with the longer life')
    .action(async (name: string | undefined, options: LoginOptions) =>
      finish(await login().loginCommand(name, options)),
    );

  program
    .command('tokens')
    .description('Manage the tokens that servers have issued.')
    .command('revoke')
    .description(
      "End tokens by replacing their signing key. Run it with the server's own environment variables.",
    )
    .requiredOption('--all', "every user's, on every server of the database")
    .action(async () => finish(await tokens().revokeTokensCommand()));

  addUserCommands(
    program.command('users').description('Manage the users of a realm file.'),
    finish,
  );
}

function addUserCommands(parent: Command, finish: Finish): void {
  const command = (name: string, description: string): Command =>
    parent
      .command(name)
      .description(description)
      .addOption(new Option('--realm-file <file>', 'the file of users').env('DROVER_REALM_FILE'));
  const normalized = (name: string): string => name.normalize();

  command('add', 'Add a user, with a salted hash of the password.')
    .argument('<name>', 'the new user', parseNewUser)
    .option('--groups <a,b>', "the user's groups", parseGroups)
    .option(...PASSWORD_STDIN)
    .action(async (name: string, options: UsersOptions) =>
      finish(await users().addUser(name, options)),
    );

  command('list', 'Print each user, and their groups.').action((options: UsersOptions) =>
    finish(users().listUsers(options)),
  );

  command('password', "Change a user's password.")
    .argument('<name>', 'the user', normalized)
    .option(...PASSWORD_STDIN)
    .action(async (name: string, options: UsersOptions) =>
      finish(await users().changePassword(name, options)),
    );

  command('groups', "Replace a user's groups.")
    .argument('<name>', 'the user', normalized)
    .argument('<a,b>', "the groups, or '' for none", parseGroups)
    .action(async (name: string, groups: string[], options: UsersOptions) =>
      finish(await users().changeGroups(name, groups, options)),
    );

  command('remove', 'Remove a user.')
    .argument('<name>', 'the user', normalized)
    .action(async (name: string, options: UsersOptions) =>
      finish(await users().removeUser(name, options)),
    );
}

/** A colon would end the name in the file and in a login, and a comma would in DROVER_ADMINS. */
function parseNewUser(name: string): string {
  if (/^(?!#)[^:,\p{Cc}]{1,255}$/u.test(name) && name === name.trim()) return name.normalize();
  throw new InvalidArgumentError(
    'Give 1 to 255 characters, with no colon or comma, no # at the start and no space at an end.',
  );
}

function parseGroups(list: string): string[] {
  if (/\p{Cc}/u.test(list)) throw new InvalidArgumentError('Give names joined by commas.');
  const groups = list.split(',').map((group) => group.trim());
  return [...new Set(groups)].filter((group) => group !== '');
}
