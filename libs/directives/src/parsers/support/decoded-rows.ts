import type { Row } from '@drover/engine';
import { List, MapValue, RecordValue, toJson, type Value, writeJson } from '@drover/values';

/**
 * A new row for each decoded record. Nested records become `<field>_<sub>`, and lists and maps
 * JSON text. A value that is no record goes in a column of the name `column`.
 */
export function* decodedRows(source: Row, column: string, values: Iterable<Value>): Generator<Row> {
  for (const value of values) {
    const row = source.blank();
    if (value instanceof RecordValue) appendFields(row, '', value);
    else appendValue(row, column, value);
    yield row;
  }
}

function appendFields(row: Row, prefix: string, record: RecordValue): void {
  for (const [name, value] of record.fields) appendValue(row, prefix + name, value);
}

function appendValue(row: Row, name: string, value: Value): void {
  const isCollection = value instanceof List || value instanceof MapValue;
  if (value instanceof RecordValue) appendFields(row, `${name}_`, value);
  else row.append(name, isCollection ? writeJson(toJson(value)) : value);
}
