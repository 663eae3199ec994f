import { InputError } from '@drover/formats/input/input-error';
import { OutputError } from '@drover/formats/output/output-error';
import { CommanderError } from 'commander';

import { ExitCode, ServerError, UsageError } from './exit-codes';
import { sayProblem } from './messages';
import { createProgram } from './program';

async function main(): Promise<ExitCode> {
  let code: ExitCode = ExitCode.done;
  try {
    await createProgram((result) => (code = result)).parseAsync();
    return code;
  } catch (error) {
    return explain(error);
  }
}

function explain(error: unknown): ExitCode {
  // Commander has already printed its help, version or complaint.
  if (error instanceof CommanderError)
    return error.exitCode === 0 ? ExitCode.done : ExitCode.badUsage;
  if (error instanceof UsageError || error instanceof ServerError) {
    sayProblem('error', error.message, error.hint);
    return error instanceof UsageError ? ExitCode.badUsage : ExitCode.failed;
  }
  if (!(error instanceof InputError || error instanceof OutputError)) throw error;

  // The reader, such as `head`, has all that it wants.
  if (error.code === 'closed-pipe') return ExitCode.done;
  sayProblem(`error[${error.code}]`, error.message, error.hint);
  return ExitCode.failed;
}

/** An open input or a thread must not keep the process alive, but what it wrote must get out. */
async function exit(code: ExitCode): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
  process.exit(code);
}

// A reader that has gone away is no fault of ours, and whoever writes data sees the error anyway.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
void main().then(exit);
