import type { Row } from '@drover/engine';
import { MEBIBYTE } from '@drover/formats/limits';
import type { TextResult } from '@drover/runner/connections/postgres/open-session';
import { ValueError } from '@drover/values';

import type { ConfigureContext, SourceContext } from '../../contract/contexts';
import type { SourceBatch } from '../../contract/source';
import { StageError } from '../../contract/stage-error';
import { recordOf, shapeOf } from '../../schema/records';
import type { Schema } from '../../schema/schema';
import { type ConnectionProperties, type Database, databaseOf } from './connection-properties';
import { checkSplits, type QueryProperties, splitConditions, withCondition } from './import-query';
import { cellReader, inCase, type NameCase, schemaOfColumns } from './query-columns';
import { Session, StatementError } from './session';

/** Wide rows are fetched in smaller numbers than `fetchSize`, to keep memory flat. */
const CHARACTERS_PER_FETCH = 8 * MEBIBYTE;
const FIRST_FETCH_ROWS = 16;
const MOST_FETCH_ROWS = 50_000;
const BAD_STATEMENT_CLASS = '42';

type SourceProperties = QueryProperties & ConnectionProperties & { columnNameCase?: NameCase };

/** All splits see one snapshot by default, so a row that changes meanwhile is read once. */
function beginReading(
  session: Session,
  { isolation = 'REPEATABLE READ' }: Database,
): Promise<void> {
  return session.begin(`READ ONLY, ISOLATION LEVEL ${isolation}`);
}

/** Checks the query, and gives its schema. Except at a deploy, it asks the database. */
export async function configureQuery(
  properties: Partial<SourceProperties>,
  database: Database | undefined,
  context: ConfigureContext,
): Promise<Schema | undefined> {
  const { importQuery, schema, columnNameCase } = properties;
  checkSplits(properties, context);
  const isUnknown = context.isUnknown('schema') || context.isUnknown('columnNameCase');
  if (context.purpose === 'deploy' || !database || importQuery === undefined || isUnknown) {
    return schema;
  }

  const session = await Session.open(database, 'read from', context);
  try {
    await beginReading(session, database);
    await session.query(`DECLARE records NO SCROLL CURSOR FOR ${withCondition(importQuery)}`);
    const { fields } = await session.query('FETCH 0 FROM records');
    return schemaOfColumns(inCase(fields, columnNameCase), schema, context);
  } catch (error) {
    if (!(error instanceof StatementError && error.fields.code?.startsWith(BAD_STATEMENT_CLASS)))
      throw error;
    context.report(`PostgreSQL refuses the query: ${error.reason}.`, { property: 'importQuery' });
    return schema;
  } finally {
    await session.close();
  }
}

/** A record's line is its place in the result, from 1. */
export async function* readQuery(
  properties: SourceProperties,
  context: SourceContext,
): AsyncIterable<SourceBatch> {
  const database = databaseOf(properties);
  const mostRows = Math.min(properties.fetchSize || MOST_FETCH_ROWS, MOST_FETCH_ROWS);
  const session = await Session.open(database, 'read from', context);
  try {
    await beginReading(session, database);
    let toRecord: ReturnType<typeof recordMaker> | undefined;
    for (const condition of await splitConditions(session, properties)) {
      const query = withCondition(properties.importQuery, condition);
      for await (const { fields, rows } of fetchAll(session, query, mostRows)) {
        toRecord ??= recordMaker(inCase(fields, properties.columnNameCase), context);
        yield { kind: 'rows', rows: rows.map(toRecord) };
      }
    }
  } finally {
    await session.close();
  }
}

/** The database works on the next rows while the run takes the last. */
async function* fetchAll(
  session: Session,
  query: string,
  mostRows: number,
): AsyncIterable<TextResult> {
  const fetch = (count: number): Promise<TextResult> => {
    const fetching = session.query(`FETCH ${Math.min(count, mostRows)} FROM records`);
    // It is awaited later, or never if the run ends first.
    fetching.catch(() => undefined);
    return fetching;
  };

  await session.query(`DECLARE records NO SCROLL CURSOR FOR ${query}`);
  for (let result = await fetch(FIRST_FETCH_ROWS); result.rows.length > 0;) {
    const fetching = fetch(Math.ceil(CHARACTERS_PER_FETCH / averageLength(result)));
    yield result;
    result = await fetching;
  }
  await session.run('CLOSE records');
}

function averageLength({ rows }: TextResult): number {
  let length = 1;
  for (const row of rows) for (const text of row) length += text?.length ?? 0;
  return length / rows.length;
}

function recordMaker(
  columns: TextResult['fields'],
  { outputSchema, warn }: SourceContext,
): (texts: readonly (string | null)[]) => Row {
  const shape = shapeOf(outputSchema);
  const cells = outputSchema.fields.map((field) => {
    const position = columns.findIndex(({ name }) => name === field.name);
    if (position < 0) throw new ValueError(`The query no longer gives a column '${field.name}'.`);
    return { position, read: cellReader(columns[position], field, warn) };
  });

  let line = 0;
  return (texts) => {
    line++;
    try {
      return recordOf(
        shape,
        cells.map(({ position, read }) => read(texts[position])),
        line,
      );
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      throw new StageError(error.message, { line }, error.details);
    }
  };
}
