import { ByteSpan, Column, RawForm, Reshape, type Row, SPAN_SIZE } from '@drover/engine';
import { csvCutting } from '@drover/formats/csv/csv-cutting';
import { isCommonDialect, standardDialect } from '@drover/formats/csv/dialect';
import { headerNames } from '@drover/formats/csv/header-names';
import { MalformedRecord, RecordSplitter } from '@drover/formats/csv/split-record';
import { FieldStager } from '@drover/formats/csv/stage-fields';
import { BOUNDS_PER_ROW, type SpanBatch } from '@drover/formats/input/batch';
import { cutBatches, type Cutting } from '@drover/formats/input/cut-batches';
import { EVERY_LINE } from '@drover/formats/text/line-cutting';
import { ValueError } from '@drover/values';

import { nullable, type Schema } from '../../schema/schema';
import { SchemaFitter } from '../../schema/schema-fitter';
import { checkHeaderOrder, skipTitles } from './delimited-header';
import { delimiterOf } from './delimiter';
import {
  BODY,
  type FileRequest,
  type ReadSettings,
  type SourceFormat,
  textOfFile,
} from './source-format';

/** Stages the cells of the row's one span, and returns how many there are. */
type Splitter = (row: Row, span: ByteSpan) => number;

export const delimited: SourceFormat = {
  async inferSchema(request) {
    let first: string[] = [''];
    for await (const batch of await cutRecords(request, true)) {
      if (batch.bounds.length === 0) continue;
      first = firstCellsOf(batch, request);
      break;
    }
    const { names } = headerNames(request.skipHeader ? first : first.map(() => ''), BODY);
    return { name: 'record', fields: names.map((name) => ({ name, type: nullable('string') })) };
  },
  async open(request, schema) {
    // In a file of one column, an empty line is an empty cell.
    const batches = await cutRecords(request, schema.fields.length > 1);
    return {
      input: {},
      skipped: 0,
      batches: request.skipHeader ? afterHeader(batches, request, schema) : batches,
    };
  },
  decoder(settings, schema, { warn }) {
    const { length } = schema.fields;
    const [body, span] = [new Column(BODY), new ByteSpan()];
    const split = settings.enableQuotedValues ? quotedSplitter(settings) : plainSplitter(settings);
    const nameCells = new Reshape(
      ({ freeSlot }) => schema.fields.map(({ name }, index) => ({ name, slot: freeSlot + index })),
      length,
    );
    const fitter = new SchemaFitter(schema, warn);
    const hint = settings.enableQuotedValues
      ? 'Check the schema and the delimiter.'
      : "If cells are quoted, set 'enableQuotedValues' to true.";
    const tellOfWidth = (width: number): void => {
      const message = `The record has ${width} cells, and the schema has ${length} fields`;
      if (width > length) throw new ValueError(`${message}.`, { hint });
      warn('narrow-row', () => `${message}, so the rest are null.`);
    };

    return (row) => {
      row.findRawText(body, span);
      const width = split(row, span);
      if (width !== length) tellOfWidth(width);
      for (let index = 0; index < length; index++) {
        if (index >= width || isEmpty(row, row.shape.freeSlot + index)) row.stage(index, null);
      }
      row.reshape(nameCells);
      fitter.fit(row);
    };
  },
};

async function cutRecords(
  request: FileRequest,
  skipsEmptyLines: boolean,
): Promise<AsyncIterable<SpanBatch>> {
  const cutting: Cutting = {
    ...(request.enableQuotedValues
      ? csvCutting(standardDialect(delimiterOf(request)))
      : EVERY_LINE),
    isBlank: (characters, start, end) => skipsEmptyLines && holdsOnlySpaces(characters, start, end),
  };
  const text = await textOfFile(request);
  const firstLine = 1 + (await skipTitles(text, request));
  return cutBatches(text, cutting, { column: BODY, firstLine, limit: Infinity });
}

function holdsOnlySpaces(characters: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (characters[index] !== ' ') return false;
  return true;
}

async function* afterHeader(
  batches: AsyncIterable<SpanBatch>,
  request: FileRequest,
  schema: Schema,
): AsyncGenerator<SpanBatch> {
  let isSkipped = false;
  for await (const batch of batches) {
    if (isSkipped || batch.bounds.length === 0) {
      yield batch;
      continue;
    }
    isSkipped = true;
    checkHeaderOrder(firstCellsOf(batch, request), schema, request.note);
    yield { ...batch, bounds: batch.bounds.subarray(BOUNDS_PER_ROW), skipped: batch.skipped + 1 };
  }
}

function firstCellsOf({ bytes, bounds }: SpanBatch, settings: ReadSettings): string[] {
  return cellsOf(Buffer.from(bytes.subarray(bounds[0], bounds[1])).toString(), settings);
}

function isEmpty({ cells, spans }: Row, slot: number): boolean {
  const cell = cells[slot];
  return cell === undefined
    ? spans[slot * SPAN_SIZE + 1] === spans[slot * SPAN_SIZE + 2]
    : cell === '';
}

function cellsOf(record: string, settings: ReadSettings): string[] {
  const delimiter = delimiterOf(settings);
  if (!settings.enableQuotedValues) return record.split(delimiter);
  const cells = new RecordSplitter(standardDialect(delimiter)).split(record);
  if (cells instanceof MalformedRecord)
    throw new ValueError(`The record is not valid CSV. ${cells.reason}`);
  return cells;
}

function quotedSplitter(settings: ReadSettings): Splitter {
  const dialect = standardDialect(delimiterOf(settings));
  const stager = isCommonDialect(dialect)
    ? new FieldStager(dialect.delimiter.charCodeAt(0))
    : undefined;
  return (row, span) => {
    const width = span.start < span.end ? stager?.stage(row, span) : 0;
    if (width) return width;
    const cells = cellsOf(row.chunk.decode(span.start, span.end), settings);
    cells.forEach((cell, index) => row.stage(index, cell));
    return cells.length;
  };
}

/** A quote is a character like any other. */
function plainSplitter(settings: ReadSettings): Splitter {
  const delimiter = Buffer.from(delimiterOf(settings));
  const { length, 0: firstByte } = delimiter;
  return (row, { start, end }) => {
    const { bytes } = row.chunk;
    let width = 0;
    let cellStart = start;
    for (let at = start; at <= end - length; at++) {
      if (
        bytes[at] !== firstByte ||
        (length > 1 && delimiter.compare(bytes, at, at + length) !== 0)
      )
        continue;
      row.stageRaw(width++, RawForm.text, cellStart, at);
      cellStart = at + length;
      at = cellStart - 1;
    }
    row.stageRaw(width, RawForm.text, cellStart, end);
    return width + 1;
  };
}
