import { FORMAT_NAMES } from '@drover/formats/output/formats';
import { droverVersion } from '@drover/runner/drover-version';
import { lazyModule } from '@drover/values';
import { Command, Option } from 'commander';

import { addAccountCommands } from './accounts/commands';
import type { CheckOptions } from './check/check-command';
import type { Finish } from './exit-codes';
import { addGrantCommands } from './grants/commands';
import { argumentOption } from './macro-arguments';
import { addHubCommands } from './hub/commands';
import {
  parseColumns,
  parseEncoding,
  parseNamespace,
  parseServer,
  parseThreads,
} from './option-parsers';
import { addPipelineCommands } from './pipeline/commands';
import { INPUT_FORMATS, type RunOptions } from './run/run-options';
import { addSecretCommands } from './secrets/commands';
import type { SuggestOptions } from './suggest-command';
import type { ServeOptions } from './serve-command';

// Each command loads only its own code: `run` must not wait for the server's.
const run = lazyModule<typeof import('./run/start-run')>('./run/start-run', __filename);
const check = lazyModule<typeof import('./check/check-command')>(
  './check/check-command',
  __filename,
);
const suggest = lazyModule<typeof import('./suggest-command')>('./suggest-command', __filename);
const serve = lazyModule<typeof import('./serve-command')>('./serve-command', __filename);

const RECIPE_ARGUMENT = 'a file of directives, or with --server a saved recipe: name[@version]';

export function createProgram(finish: Finish): Command {
  const program = new Command('drover')
    .description('Cleans data with recipes of CDAP Wrangler directives.')
    .version(droverVersion())
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  const encoding = new Option(
    '--encoding <name>',
    'the encoding of the input (default: detected)',
  ).argParser(parseEncoding);
  const server = new Option('--server <url>', 'fetch the recipe from this server').argParser(
    parseServer,
  );
  const namespace = new Option(
    '--namespace <name>',
    "the saved recipe's namespace (default: default)",
  ).argParser(parseNamespace);

  program
    .command('serve')
    .description('Start the server. Environment variables such as PORT and DATABASE_URL set it up.')
    .option('--no-worker', 'take no runs of pipelines, and fire no schedules')
    .action(async (options: ServeOptions) => finish(await serve().serveCommand(options)));

  program
    .command('run')
    .description('Stream files through a recipe.')
    .argument('<recipe>', RECIPE_ARGUMENT)
    .argument('[input...]', 'the files to read (default: standard input)')
    .option('-o, --output <file>', 'write here, and only if the run succeeds')
    .addOption(
      new Option('--format <format>', "by default the -o file's extension, or csv").choices(
        FORMAT_NAMES,
      ),
    )
    .addOption(
      new Option('--input-format <format>', 'how a file becomes rows')
        .choices(Object.keys(INPUT_FORMATS))
        .default('auto'),
    )
    .addOption(encoding)
    .option('--errors <file>', 'write rejected rows here, as JSON Lines')
    .option('--columns <a,b>', 'write exactly these columns, in this order', parseColumns)
    .option('--guard-formulas', "put ' before CSV text that a spreadsheet would run")
    .option('--threads <n>', 'how many threads may work (default: one per core)', parseThreads)
    .option('--strict', 'fail on any warning')
    .addOption(argumentOption())
    .addOption(server)
    .addOption(namespace)
    .action(async (recipe: string, inputs: string[], options: RunOptions) =>
      finish(await run().startRun(recipe, inputs, options)),
    );

  program
    .command('check')
    .description('Show every problem in a recipe, the columns that it needs, and their lineage.')
    .argument('<recipe>', RECIPE_ARGUMENT)
    .option('--columns <a,b>', 'the columns of the input, or of its CSV header', parseColumns)
    .option('--json', 'answer as JSON')
    .option('--strict', 'fail on any warning')
    .addOption(argumentOption())
    .addOption(server)
    .addOption(namespace)
    .action(async (recipe: string, options: CheckOptions) =>
      finish(await check().checkCommand(recipe, options)),
    );

  program
    .command('suggest')
    .description('Print the first steps of a recipe for a file: its format, header and types.')
    .argument('<file>', 'the file to look at, or - for standard input')
    .addOption(encoding)
    .action(async (file: string, options: SuggestOptions) =>
      finish(await suggest().suggestCommand(file, options)),
    );

  addPipelineCommands(program, finish);
  addAccountCommands(program, finish);
  addGrantCommands(program, finish);
  addSecretCommands(program, finish);
  addHubCommands(program, finish);
  return program;
}
