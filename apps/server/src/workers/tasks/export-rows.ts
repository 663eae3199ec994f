import type { Report } from '@drover/engine';
import type { Destination } from '@drover/formats/output/destination';
import { destinationOfFile } from '@drover/formats/output/file-destination';
import type { FormatName } from '@drover/formats/output/formats';
import type { OutputOptions } from '@drover/formats/output/output-format';
import { runStream } from '@drover/runner';

import { readOptionsOf } from '../../workspaces/upload';
import type { StoredFile } from '../protocol';
import type { TaskContext } from '../task-context';

export interface ExportInput {
  readonly directives: readonly string[];
  readonly file: StoredFile;
  readonly format: FormatName;
  readonly output: OutputOptions;
  /** Which rows are wanted. Rejected ones are always JSON Lines. */
  readonly rows: 'written' | 'rejected';
  /** The file to write, in a folder that the main thread removes. */
  readonly target: string;
}

const NOWHERE: Destination = {
  write: () => Promise.resolve(),
  commit: () => Promise.resolve(),
  abandon: () => undefined,
};

/** Takes a whole workspace through a recipe, into a file. */
export async function exportRows(input: ExportInput, context: TaskContext): Promise<Report> {
  const { file, target, output } = input;
  const recipe = context.recipeOf(input.directives);
  const wantsRejected = input.rows === 'rejected';
  const wanted = destinationOfFile(target);
  try {
    const report = await runStream({
      recipe,
      host: context.host,
      sources: [context.sourceOf(file)],
      read: readOptionsOf(file.upload, recipe),
      destination: wantsRejected ? NOWHERE : wanted,
      format: input.format,
      output,
      rejections: wantsRejected ? wanted : undefined,
    });
    await wanted.commit();
    return report;
  } finally {
    wanted.abandon();
  }
}
