import { ColumnSurvey, type CellKind } from '@drover/formats/parquet/column-survey';
import { chooseType } from '@drover/formats/parquet/column-type';
import { ParquetFile } from '@drover/formats/parquet/parquet-file';
import { CellDecoder } from '@drover/formats/spool/cell-decoder';
import { CellEncoder } from '@drover/formats/spool/cell-encoder';
import type { OutputWarner } from '@drover/formats/output/output-format';
import type { Warn } from '@drover/values/convert';

import { valueAt } from '../../schema/records';
import type { FieldType } from '../../schema/schema';
import { storedUnits } from './avro-values';
import type { SinkFormat } from './sink-format';

const CELL_KINDS: Partial<Record<FieldType['kind'], CellKind>> = {
  'time-millis': 'time',
  'time-micros': 'time',
  'timestamp-millis': 'timestamp',
  'timestamp-micros': 'timestamp',
  null: 'string',
  enum: 'string',
  union: 'string',
  array: 'json',
  map: 'json',
  record: 'json',
};

const IN_MICROS: FieldType = { kind: 'timestamp-micros', isNullable: true };

/** The schema gives the types, so row groups are written as they fill. */
export const parquet: SinkFormat = {
  encoder({ schema, warn }) {
    const encoder = new CellEncoder({}, outputWarner(warn));
    const moments = schema.fields.flatMap(({ type }, position) =>
      type.kind.includes('time') ? position : [],
    );
    return {
      take: () => encoder.take().bytes,
      write(row) {
        for (const position of moments) {
          const moment = valueAt(row, position);
          if (moment !== null) storedUnits(moment, IN_MICROS, warn);
        }
        encoder.write(row);
      },
    };
  },
  assembler({ schema, warn }) {
    const columns = schema.fields.map(({ name, type }) => ({
      name,
      type: chooseType(name, surveyOf(type), outputWarner(warn)),
    }));
    const positions = columns.map((_column, position) => position);
    const file = new ParquetFile(columns);
    return {
      *add({ buffer, byteOffset, length }) {
        for (const row of new CellDecoder(
          Buffer.from(buffer, byteOffset, length),
          positions,
        ).rows()) {
          file.add(row);
          if (file.isGroupFull) yield file.endGroup();
        }
      },
      end: () => [file.endGroup(), file.end()],
    };
  },
};

/** What a survey of a column would find, were it filled with all that the type can hold. */
function surveyOf(type: FieldType): ColumnSurvey {
  const survey = new ColumnSurvey();
  survey.kinds.add(CELL_KINDS[type.kind] ?? (type.kind as CellKind));
  if (type.kind === 'decimal') {
    survey.scale = type.scale;
    survey.wholeDigits = type.precision - type.scale;
  }
  return survey;
}

function outputWarner(warn: Warn): OutputWarner {
  return (code, message, hint) => warn(code, () => message, hint);
}
