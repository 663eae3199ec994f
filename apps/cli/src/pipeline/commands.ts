import { lazyModule } from '@drover/values';
import type { Command } from 'commander';

import type { Finish } from '../exit-codes';
import { argumentOption } from '../macro-arguments';
import { parseNamespace, parseServer, parseThreads } from '../option-parsers';
import type { RunOptions } from './run-command';
import type { ValidateOptions } from './validate-command';

const run = lazyModule<typeof import('./run-command')>('./run-command', __filename);
const validate = lazyModule<typeof import('./validate-command')>('./validate-command', __filename);

export function addPipelineCommands(program: Command, finish: Finish): void {
  const pipeline = program
    .command('pipeline')
    .description("Run or check a pipeline's export, with no server.");
  const command = (name: string, description: string): Command =>
    pipeline
      .command(name)
      .description(description)
      .argument('<file>', 'the export, as JSON')
      .addOption(argumentOption())
      .option('--upgrade', 'use the installed artifacts where the export pins others')
      .option('--server <url>', 'fetch saved recipes from this server', parseServer)
      .option(
        '--namespace <name>',
        'the namespace of saved recipes (default: default)',
        parseNamespace,
      );

  command('run', 'Run a pipeline. Its output appears only if the run succeeds.')
    .option('--threads <n>', 'how many threads may work (default: one per core)', parseThreads)
    .action(async (file: string, options: RunOptions) =>
      finish(await run().runCommand(file, options)),
    );

  command('validate', 'Show every problem that a deploy would refuse.')
    .option('--json', 'answer as JSON')
    .action(async (file: string, options: ValidateOptions) =>
      finish(await validate().validateCommand(file, options)),
    );
}
