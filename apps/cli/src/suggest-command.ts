import { RecipeError } from '@drover/engine';
import { type ByteSource, sourceOfBytes } from '@drover/formats/input/byte-source';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { sourceOfFile, sourceOfStandardInput } from '@drover/formats/input/file-source';
import { MAX_DOCUMENT_BYTES } from '@drover/formats/limits';
import { suggestRecipe } from '@drover/runner/suggest/suggest-recipe';

import { ExitCode } from './exit-codes';
import { countOf, say, sayProblem } from './messages';
import { showWarnings } from './run/show-report';

export interface SuggestOptions {
  readonly encoding?: string;
}

export async function suggestCommand(
  file: string,
  { encoding }: SuggestOptions,
): Promise<ExitCode> {
  const source = await rereadable(
    file === '-' ? sourceOfStandardInput() : await sourceOfFile(file),
  );
  try {
    const suggestion = await suggestRecipe(source, { cut: { by: 'content' }, charset: encoding });
    const { format, directives, warnings, errorCount } = suggestion;
    const lines =
      directives.length > 0 ? directives : [`// The file is ${format}, and needs no parsing.`];
    process.stdout.write(lines.map((line) => `${line}\n`).join(''));
    showWarnings(warnings);
    if (errorCount > 0)
      say(`These steps reject ${countOf(errorCount, 'row')}. Run them to see why.`);
    return ExitCode.done;
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    for (const { code, message, hint } of error.diagnostics)
      sayProblem(`error[${code}]`, message, hint);
    return ExitCode.failed;
  }
}

/** A pipe can be read only once. */
async function rereadable(source: ByteSource): Promise<ByteSource> {
  if (source.slice) return source;
  return sourceOfBytes(
    await new ByteStream(source.read()).readAll(MAX_DOCUMENT_BYTES),
    source.name,
  );
}
