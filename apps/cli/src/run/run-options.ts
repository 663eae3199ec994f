import path from 'node:path';

import type { Cut } from '@drover/formats/input/input-options';
import { FORMAT_NAMES, type FormatName, formatOfFileName } from '@drover/formats/output/formats';

import { UsageError } from '../exit-codes';
import type { RecipeOptions } from '../recipe-file';

export const INPUT_FORMATS = {
  auto: { by: 'content' },
  lines: { by: 'line' },
  text: { by: 'nothing', as: 'text' },
  bytes: { by: 'nothing', as: 'bytes' },
  parquet: { by: 'content', mustBe: 'parquet' },
} as const satisfies Record<string, Cut>;

export interface RunOptions extends RecipeOptions {
  readonly output?: string;
  readonly format?: FormatName;
  readonly inputFormat: keyof typeof INPUT_FORMATS;
  readonly errors?: string;
  readonly threads?: number;
  readonly encoding?: string;
  readonly columns?: string[];
  readonly guardFormulas?: boolean;
  readonly strict?: boolean;
}

/** A name that promises one of these would mislead if the file held CSV. */
const UNWRITTEN_EXTENSIONS = /\.(?:gz|zip|zst|bz2|xls|ods|avro|orc|xml)$/i;

export function outputFileOf({ output }: RunOptions): string | undefined {
  return output === '-' ? undefined : output;
}

export function outputFormatOf(options: RunOptions): FormatName {
  const { format } = options;
  const file = outputFileOf(options);
  if (file === undefined) {
    if (!process.stdout.isTTY) return format ?? 'csv';
    if (format !== 'parquet' && format !== 'xlsx') return format ?? 'table';
    throw new UsageError(`A terminal cannot show ${format}.`, 'Write it to a file with -o.');
  }

  if (!format && UNWRITTEN_EXTENSIONS.test(file)) {
    const hint = `Use another extension, or choose with --format: ${FORMAT_NAMES.join(', ')}.`;
    throw new UsageError(`Drover does not write ${path.extname(file)} files.`, hint);
  }
  return format ?? formatOfFileName(file) ?? 'csv';
}

/** The output may replace an input, as it does so only when whole. Other overlaps lose a file. */
export function checkFilesDiffer(
  recipe: string | undefined,
  inputs: readonly string[],
  options: RunOptions,
): void {
  const { errors, output } = options;
  const isAmong = (file: string | undefined, others: readonly (string | undefined)[]): boolean =>
    file !== undefined &&
    !file.startsWith('/dev/') &&
    others.some((other) => other !== undefined && path.resolve(other) === path.resolve(file));

  if (isAmong(errors, [recipe, output, ...inputs])) {
    throw new UsageError('--errors names a file that the run also uses.', 'Give it its own file.');
  }
  if (isAmong(output, [recipe]))
    throw new UsageError('-o names the recipe.', 'Give it its own file.');
}
