import {
  ByteSpan,
  type Column,
  type CsvDialect,
  HEADER,
  type Outcome,
  reject,
  type Rejection,
  type Row,
} from '@drover/engine';
import { isCommonDialect } from '@drover/formats/csv/dialect';
import { MalformedRecord, recordsOf, RecordSplitter } from '@drover/formats/csv/split-record';
import { FieldStager } from '@drover/formats/csv/stage-fields';
import { describeValue } from '@drover/values';

import type { CsvColumns } from './csv-columns';

/** Parses a column in one dialect: straight from its bytes where it can, and as text otherwise. */
export class CsvParser {
  private readonly stager: FieldStager | undefined;
  private readonly splitter: RecordSplitter;
  private readonly span = new ByteSpan();

  constructor(
    private readonly source: Column,
    private readonly dialect: CsvDialect,
    private readonly columns: CsvColumns,
    private awaitsHeader: boolean,
  ) {
    this.splitter = new RecordSplitter(dialect);
    if (isCommonDialect(dialect)) this.stager = new FieldStager(dialect.delimiter.charCodeAt(0));
  }

  /** Returns false, and leaves the row as it was, when `parseText` must take over. */
  parseBytes(row: Row): boolean {
    const { span, stager } = this;
    if (!stager || this.awaitsHeader) return false;
    if (!row.findRawText(this.source, span) || span.start === span.end) return false;

    const width = stager.stage(row, span);
    if (width === 0) return false;
    this.columns.append(row, width);
    return true;
  }

  parseText(text: string, row: Row): Outcome {
    const records = [...recordsOf(text, this.dialect)];
    if (records.length > 1) return this.parseEach(records, row);
    return records.length === 0 ? undefined : this.parseRecord(records[0], row);
  }

  private *parseEach(records: readonly string[], row: Row): Generator<Row | Rejection> {
    for (const record of records) {
      const copy = row.copy();
      const outcome = this.parseRecord(record, copy);
      if (outcome !== HEADER) yield outcome ?? copy;
    }
  }

  private parseRecord(record: string, row: Row): Rejection | typeof HEADER | undefined {
    const fields = this.splitter.split(record);
    if (fields instanceof MalformedRecord) {
      const place = `Column '${this.source.name}' holds ${describeValue(record)}`;
      return reject(1, `${place}, which is not valid CSV. ${fields.reason}`);
    }
    if (this.awaitsHeader) {
      this.awaitsHeader = false;
      this.columns.takeHeader(fields);
      return HEADER;
    }
    fields.forEach((field, index) => row.stage(index, field));
    this.columns.append(row, fields.length);
    return undefined;
  }
}
