import { CsvEncoder } from '@drover/formats/csv/csv-encoder';
import { writeRecords } from '@drover/formats/csv/write-records';
import { jsonl } from '@drover/formats/json/json-output';
import type { RowEncoder } from '@drover/formats/output/output-format';

import type { SinkEncoder } from '../../contract/sink';
import { fieldNames } from '../../schema/schema';
import { delimiterOf } from './delimiter';
import type { SinkFormat } from './sink-format';

/** All records have the columns of the schema, so the encoders have none to warn of. */
const NO_WARNINGS = (): void => undefined;

export const delimited: SinkFormat = {
  encoder: (settings) => sinkEncoderOf(new CsvEncoder(delimiterOf(settings), {}, NO_WARNINGS)),
  assembler(settings) {
    const header = settings.writeHeader ? [fieldNames(settings.schema)] : [];
    return {
      start: () => new TextEncoder().encode(writeRecords(header, delimiterOf(settings))),
      add: (bytes) => [bytes],
    };
  },
};

export const json: SinkFormat = {
  encoder: () => sinkEncoderOf(jsonl.createEncoder({}, NO_WARNINGS)),
  assembler: () => ({ add: (bytes) => [bytes] }),
};

function sinkEncoderOf(encoder: RowEncoder): SinkEncoder {
  return { write: (row) => void encoder.write(row), take: () => encoder.take().bytes };
}
