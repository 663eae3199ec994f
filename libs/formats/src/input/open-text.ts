import { type Reading, Row } from '@drover/engine';
import { lazyModule, type Value, ValueError } from '@drover/values';

import { csvCutting } from '../csv/csv-cutting';
import { findLayout, type FoundLayout } from '../csv/find-layout';
import { headerNames } from '../csv/header-names';
import { jsonCutting } from '../json/json-cutting';
import { MAX_DOCUMENT_BYTES, MAX_RECORD_BYTES } from '../limits';
import { EVERY_LINE, FILLED_LINES, firstFilledLines } from '../text/line-cutting';
import { LineScanner } from '../text/line-scanner';
import { SAMPLE_BYTES } from '../text/to-utf8';
import { holdsDocumentPerLine } from '../xml/xml-file';
import type { ByteStream } from './byte-stream';
import { cutBatches, type Cutting } from './cut-batches';
import { InputError } from './input-error';
import {
  type InputOptions,
  type NoteTaker,
  type OpenedInput,
  readingInForce,
} from './input-options';

const byPattern = lazyModule<typeof import('./cut-by-pattern')>('./cut-by-pattern', __filename);

/** A header, a few titles above it and a few rows below it. */
const FEWEST_SAMPLE_LINES = 8;

/** Cuts UTF-8 text into rows. */
export async function openText(
  text: ByteStream,
  options: InputOptions,
  note: NoteTaker,
): Promise<OpenedInput> {
  const { cut, column, limit = Infinity } = options;
  const reading = readingInForce(options);
  if (reading?.unit === 'csv-record') return openCsv(text, reading, options, note);
  if (cut.by === 'pattern') {
    const batches = byPattern().cutByPattern(text, cut.pattern, { column, limit });
    return { input: {}, skipped: 0, batches };
  }

  const cutting = cut.by === 'nothing' ? undefined : await cuttingFor(text, reading);
  if (!cutting) return oneRow((await text.readAll(MAX_DOCUMENT_BYTES)).toString(), options);
  return {
    input: {},
    skipped: 0,
    batches: cutBatches(text, cutting, { column, limit, firstLine: 1 }),
  };
}

export function oneRow(value: Value, { column, limit }: InputOptions): OpenedInput {
  const rows = limit === 0 ? [] : [Row.of([[column, value]], 1)];
  return { input: {}, skipped: 0, batches: [{ kind: 'rows', rows }] };
}

/** `undefined` when the whole file is one row. */
async function cuttingFor(text: ByteStream, reading?: Reading): Promise<Cutting | undefined> {
  if (!reading) return EVERY_LINE;
  const sample = await sampleLines(text, 2);
  if (reading.unit === 'json') return jsonCutting(sample);
  return holdsDocumentPerLine(sample) ? FILLED_LINES : undefined;
}

async function openCsv(
  text: ByteStream,
  reading: Extract<Reading, { unit: 'csv-record' }>,
  { column, limit = Infinity }: InputOptions,
  note: NoteTaker,
): Promise<OpenedInput> {
  const sample = await sampleLines(text, FEWEST_SAMPLE_LINES);
  const { layout, preambleLines, notes } = layoutOf(sample, reading);
  notes.forEach(note);
  const { repeat } = headerNames(layout.header ?? [], reading.column);
  if (repeat) note({ ...repeat, line: preambleLines });

  const scanner = new LineScanner(sample, true);
  let preambleEnd = 0;
  for (let line = 0; line < preambleLines; line++) {
    preambleEnd = scanner.nextStart(scanner.findEnd(preambleEnd));
  }
  const firstOffset = Buffer.byteLength(sample.slice(0, preambleEnd));
  text.skip(firstOffset);

  const batches = cutBatches(text, csvCutting(layout.dialect), {
    column,
    firstLine: preambleLines + 1,
    firstOffset,
    limit: layout.header ? limit - 1 : limit,
  });
  return { input: { csv: layout }, skipped: preambleLines, batches };
}

function layoutOf(sample: string, wanted: Parameters<typeof findLayout>[1]): FoundLayout {
  try {
    return findLayout(sample, wanted);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new InputError('malformed-header', error.message, error.details.hint);
  }
}

/** The start of the text, in whole lines. It grows past the usual size when lines are long. */
export async function sampleLines(text: ByteStream, fewestLines: number): Promise<string> {
  for (let size = SAMPLE_BYTES; ; size *= 4) {
    const { bytes, isWhole } = await text.peek(size);
    if (isWhole) return bytes.toString();

    // A CR at the very end may be half of a CRLF.
    const end = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r', -2)) + 1;
    const sample = bytes.toString('utf8', 0, end);
    const isAllThereIs = bytes.length < size || size >= MAX_RECORD_BYTES;
    if (isAllThereIs || hasFilledLines(sample, fewestLines)) return sample;
  }
}

function hasFilledLines(sample: string, count: number): boolean {
  return firstFilledLines(sample, count).length === count;
}
