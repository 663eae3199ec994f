import { builtInCatalog } from '@drover/directives';
import { Recipe, RecipeError, type Report, type RowSink, type Warning } from '@drover/engine';
import { looksLikeHeader } from '@drover/formats/csv/looks-like-header';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { decodeText } from '@drover/formats/input/decode-text';
import { fileKindOf, SIGNATURE_LENGTH } from '@drover/formats/input/file-kind';
import { InputError } from '@drover/formats/input/input-error';
import { unpack } from '@drover/formats/input/open-input';
import { sampleLines } from '@drover/formats/input/open-text';
import { entriesOfList } from '@drover/language';
import { textOf } from '@drover/values';

import { isolatedHost } from '../hosts/isolated-host';
import { type ReadOptions, runSource } from '../run-source';
import { type ParseSteps, stepsForText } from './parse-steps';
import { TypeFinder } from './type-finder';

export interface Suggestion {
  readonly format: ParseSteps['format'];
  readonly directives: string[];
  /** What running them will say. */
  readonly warnings: Warning[];
  /** How many rows they will reject. */
  readonly errorCount: number;
}

export type SuggestOptions = Pick<ReadOptions, 'cut' | 'charset'>;

const NO_SINK: RowSink = { write: () => undefined, reject: () => undefined };
const SAMPLE_LINES = 8;
const ROWS_JUDGED = 30;
/** `parse-as-excel` leads each row with its position from the top and from the bottom. */
const DROP_POSITIONS = 'drop :fwd, :bkd';

/**
 * The first steps of a recipe for a file. The whole file is read, and more than once, since a type
 * that a single cell does not fit would fail the run or bend that cell.
 */
export async function suggestRecipe(
  source: ByteSource,
  options: SuggestOptions,
): Promise<Suggestion> {
  const steps = await findParseSteps(source, options);
  try {
    return await suggestionOf(steps, source, options);
  } catch (error) {
    const isMisread = error instanceof RecipeError || error instanceof InputError;
    if (!steps.otherwise || !isMisread) throw error;
    return suggestionOf(steps.otherwise, source, options);
  }
}

async function suggestionOf(
  steps: ParseSteps,
  source: ByteSource,
  options: SuggestOptions,
): Promise<Suggestion> {
  const types = new TypeFinder();
  const sink = steps.needsTypes ? types : NO_SINK;
  const { warnings, rows } = await run(steps.directives, source, options, sink);

  const directives = [...steps.directives, ...types.steps(steps.mayGroupByDots === true)];
  return { format: steps.format, directives, warnings, errorCount: rows.rejected };
}

async function findParseSteps(source: ByteSource, options: SuggestOptions): Promise<ParseSteps> {
  const packed = new ByteStream(source.read());
  try {
    const stream = await unpack(packed);
    switch (fileKindOf((await stream.peek(SIGNATURE_LENGTH)).bytes)) {
      case 'parquet':
        return { format: 'parquet', directives: [] };
      case 'avro':
        return { format: 'avro', directives: ['parse-as-avro-file :body'] };
      case 'zip':
        return await stepsForWorkbook(source, options);
      default: {
        const text = await decodeText(stream, { ...options, column: 'body' }, () => undefined);
        return stepsForText(await sampleLines(text, SAMPLE_LINES), options.cut);
      }
    }
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: source.name }) : error;
  } finally {
    packed.close();
  }
}

async function stepsForWorkbook(source: ByteSource, options: SuggestOptions): Promise<ParseSteps> {
  const records: string[][] = [];
  const sink: RowSink = {
    write(row) {
      if (records.length < ROWS_JUDGED)
        records.push(row.entries().map(([, cell]) => textOf(cell ?? '')));
      return undefined;
    },
    reject({ message }) {
      throw new InputError('unreadable-workbook', message);
    },
  };
  await run(["parse-as-excel :body '0' false", DROP_POSITIONS], source, options, sink);
  const parse = `parse-as-excel :body '0' ${String(looksLikeHeader(records))}`;
  return { format: 'excel', directives: [parse, DROP_POSITIONS], needsTypes: true };
}

function run(
  directives: readonly string[],
  source: ByteSource,
  options: SuggestOptions,
  sink: RowSink,
): Promise<Report> {
  const recipe = new Recipe(entriesOfList(directives), builtInCatalog);
  return runSource(recipe, source, sink, {
    host: isolatedHost,
    read: { ...options, column: 'body' },
  });
}
