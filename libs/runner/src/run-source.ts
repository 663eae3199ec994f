import {
  addTally,
  addWarning,
  emptyTally,
  type Recipe,
  type Report,
  type RowSink,
  type RunOptions,
  type Tally,
} from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import {
  type InputOptions,
  type OpenedInput,
  readingInForce,
} from '@drover/formats/input/input-options';
import { openInput } from '@drover/formats/input/open-input';

import { pushBatch } from './push-batch';

/** How to read a file, less what the recipe itself asks for. */
export type ReadOptions = Omit<InputOptions, 'reading'>;

/** Runs a recipe on one file, in this thread. */
export async function runSource(
  recipe: Recipe,
  source: ByteSource,
  sink: RowSink,
  options: RunOptions & { readonly read: ReadOptions },
): Promise<Report> {
  const readsCsvFile = startsWithCsv(recipe, options.read);
  const execution = (await recipe.compile({ ...options, readsCsvFile })).start(sink);

  const tally = emptyTally();
  const { input, batches } = await openFor(recipe, source, options.read, tally);
  execution.beginInput(input);
  for await (const batch of batches) await pushBatch(execution, batch);
  addTally(tally, execution.takeTally());
  return recipe.conclude(tally, options.strict);
}

export function startsWithCsv({ reading }: Recipe, read: ReadOptions): boolean {
  return readingInForce({ ...read, reading })?.unit === 'csv-record';
}

/** Opens a file as the recipe wants it read, and counts the reader's notes and skipped lines. */
export async function openFor(
  { reading }: Recipe,
  source: ByteSource,
  read: ReadOptions,
  tally: Tally,
): Promise<OpenedInput> {
  const opened = await openInput(source, { ...read, reading }, (note) =>
    addWarning(tally, { ...note, count: 1, file: source.name }),
  );
  tally.rows.skipped += opened.skipped;
  return opened;
}
