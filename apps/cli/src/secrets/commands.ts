import { lazyModule } from '@drover/values';
import { Argument, type Command, InvalidArgumentError, Option } from 'commander';

import { serverOption } from '../accounts/server-option';
import type { Finish } from '../exit-codes';
import { parseNamespace } from '../option-parsers';
import type { ListOptions, PutOptions, StoreOptions } from './store-commands';

const store = lazyModule<typeof import('./store-commands')>('./store-commands', __filename);
const rotate = lazyModule<typeof import('./rotate-command')>('./rotate-command', __filename);

export function addSecretCommands(program: Command, finish: Finish): void {
  const secrets = program
    .command('secrets')
    .description("Manage a server's secure store, and its master key.");
  const nameArgument = new Argument('<name>', "the secret's name").argParser(parseName);
  const storeCommand = (name: string, description: string): Command =>
    secrets
      .command(name)
      .description(description)
      .addOption(serverOption())
      .addOption(
        new Option('--namespace <name>', 'the namespace')
          .argParser(parseNamespace)
          .default('default'),
      );

  storeCommand('put', 'Store a secret, which comes from standard input or a hidden prompt.')
    .addArgument(nameArgument)
    .option('--description <text>', 'what it is for')
    .option('--property <k=v>', 'a label, which is not secret; may be repeated', addProperty)
    .action(async (name: string, options: PutOptions) =>
      finish(await store().putCommand(name, options)),
    );

  storeCommand('get', "Print a secret's value.")
    .addArgument(nameArgument)
    .action(async (name: string, options: StoreOptions) =>
      finish(await store().getCommand(name, options)),
    );

  storeCommand('list', 'List the secrets that you may read, without their values.')
    .option('--json', 'answer as JSON')
    .action(async (options: ListOptions) => finish(await store().listCommand(options)));

  storeCommand('delete', 'Delete a secret.')
    .addArgument(nameArgument)
    .action(async (name: string, options: StoreOptions) =>
      finish(await store().deleteCommand(name, options)),
    );

  secrets
    .command('rotate')
    .description(
      "Replace the master key. Run it with the server's own environment variables. " +
        'DROVER_NEW_MASTER_KEY may give the new key.',
    )
    .action(async () => finish(await rotate().rotateCommand()));
}

/** The server checks too, but a name such as `..` would lead to another route. */
function parseName(name: string): string {
  if (/^[a-z\d_-]+$/.test(name)) return name;
  throw new InvalidArgumentError('Give a name of lower-case ASCII letters, digits, _ or -.');
}

function addProperty(pair: string, earlier?: ReadonlyMap<string, string>): Map<string, string> {
  const at = pair.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Give a name and a value, such as owner=sales.');
  return new Map(earlier).set(pair.slice(0, at), pair.slice(at + 1));
}
