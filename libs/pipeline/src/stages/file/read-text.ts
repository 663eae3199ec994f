import { Shape } from '@drover/engine';
import type { Batch } from '@drover/formats/input/batch';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { InputError } from '@drover/formats/input/input-error';
import type { InputOptions, OpenedInput } from '@drover/formats/input/input-options';
import { openInput } from '@drover/formats/input/open-input';
import { oneRow, openText, sampleLines } from '@drover/formats/input/open-text';
import { MAX_DOCUMENT_BYTES } from '@drover/formats/limits';

import { fieldConverter } from '../../schema/convert';
import { findField, notNull } from '../../schema/schema';
import { SchemaFitter } from '../../schema/schema-fitter';
import { BODY, type FileRequest, type SourceFormat, textOfFile } from './source-format';

const OFFSET = 'offset';
const [BODY_SLOT, OFFSET_SLOT] = [0, 1];
/** The place of a cell's start among its numbers in a row's `spans`. */
const START = 1;
const LONG = new DataView(new ArrayBuffer(8));

export const text: SourceFormat = {
  fixedSchema: {
    name: 'textfile',
    fields: [
      { name: OFFSET, type: notNull('long') },
      { name: BODY, type: notNull('string') },
    ],
  },
  async open(request, _schema, reading) {
    const options: InputOptions = {
      column: BODY,
      cut: { by: 'content' },
      reading,
      charset: request.fileEncoding,
    };
    if (request.skipHeader && reading?.unit !== 'binary-document')
      return openAfterFirstLine(request, options);

    const opened = await openInput(request.file, options, request.note);
    if (!opened.input.isTyped) return opened;
    throw new InputError(
      'binary-file',
      'It is a Parquet file, not text.',
      "Set 'format' to parquet.",
    );
  },
  decoder(_settings, schema, { batchOffset, warn }) {
    const columns = schema.fields.map(({ name }) => ({
      name,
      slot: name === BODY ? BODY_SLOT : OFFSET_SLOT,
    }));
    const shape = new Shape(columns, OFFSET_SLOT + 1);
    const hasOffset = findField(schema, OFFSET) !== undefined;
    const retyped = schema.fields
      .map((field, position) => ({ field, slot: columns[position].slot }))
      .filter(({ field }) => field.type.kind !== (field.name === BODY ? 'string' : 'long'))
      .map(({ field, slot }) => ({ slot, convert: fieldConverter(field, warn) }));

    return (row) => {
      const { cells } = row;
      const isSpan = cells[BODY_SLOT] === undefined;
      cells[OFFSET_SLOT] = hasOffset && isSpan ? longOf(batchOffset() + row.spans[START]) : 0n;
      row.shape = shape;
      if (retyped.length === 0) return;
      for (const { slot, convert } of retyped) cells[slot] = convert(row.valueIn(slot));
    };
  },
};

export const blob: SourceFormat = {
  fixedSchema: { name: 'blob', fields: [{ name: BODY, type: notNull('bytes') }] },
  async open({ file }) {
    const stream = new ByteStream(file.read());
    try {
      return oneRow(await stream.readAll(MAX_DOCUMENT_BYTES), {
        column: BODY,
        cut: { by: 'nothing', as: 'bytes' },
      });
    } finally {
      stream.close();
    }
  },
  decoder(_settings, schema, { warn }) {
    const fitter = new SchemaFitter(schema, warn);
    return (row) => fitter.fit(row);
  },
};

/** Several times faster than `BigInt`, which V8 does not inline. */
function longOf(offset: number): bigint {
  LONG.setUint32(0, offset >>> 0, true);
  LONG.setUint32(4, offset / 2 ** 32, true);
  return LONG.getBigInt64(0, true);
}

async function openAfterFirstLine(
  request: FileRequest,
  options: InputOptions,
): Promise<OpenedInput> {
  const stream = await textOfFile(request);
  const [firstLine = ''] = /^[^\r\n]*(?:\r\n?|\n)?/.exec(await sampleLines(stream, 1)) ?? [];
  const skippedBytes = Buffer.byteLength(firstLine);
  stream.skip(skippedBytes);

  async function* shifted(batches: OpenedInput['batches']): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      if (batch.kind === 'rows') yield batch;
      else yield { ...batch, firstLine: batch.firstLine + 1, offset: batch.offset + skippedBytes };
    }
  }
  try {
    const opened = await openText(stream, options, request.note);
    return { ...opened, batches: shifted(opened.batches) };
  } catch (error) {
    stream.close();
    throw error;
  }
}
