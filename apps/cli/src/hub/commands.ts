import { lazyModule } from '@drover/values';
import { type Command, InvalidArgumentError, Option } from 'commander';

import { serverOption } from '../accounts/server-option';
import type { Finish } from '../exit-codes';
import { argumentOption } from '../macro-arguments';
import { parseNamespace } from '../option-parsers';
import type { BuildOptions } from './build-command';
import type { InstallOptions } from './install-command';
import type { KeygenOptions } from './keygen-command';
import type { ListOptions } from './list-command';
import type { ServeOptions } from './serve-command';

const keygen = lazyModule<typeof import('./keygen-command')>('./keygen-command', __filename);
const build = lazyModule<typeof import('./build-command')>('./build-command', __filename);
const serve = lazyModule<typeof import('./serve-command')>('./serve-command', __filename);
const list = lazyModule<typeof import('./list-command')>('./list-command', __filename);
const install = lazyModule<typeof import('./install-command')>('./install-command', __filename);

const HUB_FOLDER = 'the folder that holds packages/<name>/<version>/spec.json';

export function addHubCommands(program: Command, finish: Finish): void {
  const hub = program.command('hub').description('Install packages, and publish your own.');

  hub
    .command('list')
    .description("List the packages of a server's hubs.")
    .argument('[words...]', 'what to search for')
    .addOption(serverOption())
    .option('--hub <url>', 'only this hub (default: all)')
    .option('--category <name>', 'only this category')
    .option('--all-versions', 'older versions too')
    .option('--json', 'answer as JSON')
    .action(async (words: string[], options: ListOptions) =>
      finish(await list().listCommand(words, options)),
    );

  hub
    .command('install')
    .description('Install a package on a server. What is already there is left as it is.')
    .argument('<package>', 'name, or name@version')
    .argument('[version]', 'the version (default: the newest that is compatible)')
    .addOption(serverOption())
    .addOption(
      new Option('--namespace <name>', 'the namespace')
        .argParser(parseNamespace)
        .default('default'),
    )
    .option('--hub <url>', "the hub that has it (default: the server's first)")
    .option('--accept-license', 'accept its license, and those of what it installs')
    .addOption(argumentOption("a value for one of the package's arguments"))
    .option('--json', 'answer as JSON')
    .action(async (name: string, version: string | undefined, options: InstallOptions) =>
      finish(await install().installCommand(version ? `${name}@${version}` : name, options)),
    );

  hub
    .command('keygen')
    .description('Make a key pair to sign a hub with. DROVER_HUB_PASSPHRASE may lock it.')
    .argument('<prefix>', 'it writes <prefix>.private.asc and <prefix>.public.asc')
    .option('--name <text>', 'whose key it is', 'Drover hub')
    .action(async (prefix: string, options: KeygenOptions) =>
      finish(await keygen().keygenCommand(prefix, options)),
    );

  hub
    .command('build')
    .description("Check a hub's specs, and write its archives, signatures and catalogue.")
    .argument('<dir>', HUB_FOLDER)
    .option('--key <file>', 'sign with this private key (default: sign nothing)')
    .option('--name <text>', "the hub's display name")
    .action(async (folder: string, options: BuildOptions) =>
      finish(await build().buildCommand(folder, options)),
    );

  hub
    .command('serve')
    .description('Serve a built hub over HTTP.')
    .argument('<dir>', HUB_FOLDER)
    .option('--port <n>', 'the port, or 0 for any that is free', parsePort, 11016)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .action(async (folder: string, options: ServeOptions) =>
      finish(await serve().serveCommand(folder, options)),
    );
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}
