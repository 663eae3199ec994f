import { printable } from '@drover/formats/text/printable';
import { type CheckResult, checkRecipe, localHost } from '@drover/runner';

import { ExitCode } from '../exit-codes';
import { countOf, say } from '../messages';
import { RecipeFile, type RecipeOptions } from '../recipe-file';

export interface CheckOptions extends RecipeOptions {
  readonly columns?: string[];
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function checkCommand(recipeName: string, options: CheckOptions): Promise<ExitCode> {
  const recipeFile = await RecipeFile.load(recipeName, options);
  const result = await checkRecipe(recipeFile.recipe, localHost(recipeFile.local), options.columns);

  if (options.json) {
    process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`);
  } else {
    recipeFile.show(result.diagnostics);
    if (result.valid) process.stdout.write(describeColumns(result));
    say(summarize(result));
  }
  const passes = options.strict ? result.diagnostics.length === 0 : result.valid;
  return passes ? ExitCode.done : ExitCode.badUsage;
}

function describeColumns({ inputs, lineage, complete }: CheckResult): string {
  const width = lineage.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const lines = [
    `Input columns needed: ${inputs.join(', ') || 'none'}`,
    'Output columns:',
    ...lineage.map(({ name, from, steps }) => {
      const made =
        steps.length > 0 ? ` (${steps.length > 1 ? 'steps' : 'step'} ${steps.join(', ')})` : '';
      return `  ${name.padEnd(width)}  from ${from.join(', ') || 'no column'}${made}`;
    }),
    ...(complete ? [] : ['  and any others that the data brings']),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function summarize({ diagnostics }: CheckResult): string {
  if (diagnostics.length === 0) return 'No problems.';
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${countOf(errors, 'error')}, ${countOf(diagnostics.length - errors, 'warning')}.`;
}
