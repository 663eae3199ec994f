import { Row } from '@drover/engine';

import { addressText } from '../address';
import { ConnectionError } from '../connection-error';
import { container, type Entity, listingOf, type Source, type SourceSample } from '../connector';
import { TableSampler } from '../samples/table-sampler';
import { columnTypeOf } from './column-types';
import { quoteIdentifier } from './open-session';
import type { PostgresTarget } from './postgres-target';
import { type Query, withReadOnlySession } from './read-only-session';

const ROWS_PER_FETCH = 1000;

const SCHEMAS = `
  SELECT nspname FROM pg_catalog.pg_namespace
  WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'
    AND pg_catalog.has_schema_privilege(oid, 'USAGE')
  ORDER BY nspname`;

/** Tables, partitioned and foreign ones, views and materialized views. */
const TABLES = `
  SELECT relname FROM pg_catalog.pg_class
  WHERE relnamespace = (SELECT oid FROM pg_catalog.pg_namespace WHERE nspname::text = $1)
    AND relkind IN ('r', 'p', 'f', 'v', 'm')
  ORDER BY relname`;

interface Place {
  readonly schema?: string;
  readonly table?: string;
}

/** A database whose paths are `/`, `/schema` and `/schema/table`. */
export function postgresSource(
  target: PostgresTarget,
  sourceProperties: Readonly<Record<string, string>> = {},
): Source {
  return {
    destination: addressText(target),
    test: (reach) => withReadOnlySession(target, reach, () => Promise.resolve()),
    browse: ({ path, limit }, reach) =>
      withReadOnlySession(target, reach, async (query) =>
        listingOf(await entitiesAt(query, placeOf(path)), limit),
      ),
    sample: ({ path, limit }, reach) =>
      withReadOnlySession(target, reach, async (query) => {
        const sample = await sampleTable(query, placeOf(path), limit);
        return { ...sample, sourceProperties: { ...sourceProperties, ...sample.sourceProperties } };
      }),
  };
}

function placeOf(path: string): Place {
  const names = path.split('/').filter((name) => name !== '');
  if (names.length > 2) {
    throw new ConnectionError(`The path '${path}' must be /schema or /schema/table.`, {
      hint: 'Write a / in a name as %2F.',
    });
  }
  const decoded = names.map((name) => name.replace(/%2F|%25/gi, decodeURIComponent));
  return { schema: decoded.at(0), table: decoded.at(1) };
}

function pathOf(...names: string[]): string {
  return names.map((name) => `/${name.replace(/[%/]/g, encodeURIComponent)}`).join('');
}

async function entitiesAt(query: Query, { schema, table }: Place): Promise<Entity[]> {
  const schemas = await namesFrom(query, SCHEMAS);
  if (schema === undefined) return schemas.map((name) => container('schema', name, pathOf(name)));
  if (!schemas.includes(schema)) {
    throw ConnectionError.missing(`There is no schema '${schema}'.`, "Browse '/' to see them.");
  }

  const tables = await namesFrom(query, TABLES, [schema]);
  if (table !== undefined && !tables.includes(table)) {
    const hint = `Browse '${pathOf(schema)}' to see them.`;
    throw ConnectionError.missing(`There is no table '${table}' in '${schema}'.`, hint);
  }
  return (table === undefined ? tables : [table]).map((name) => ({
    name,
    path: pathOf(schema, name),
    type: 'table',
    canBrowse: false,
    canSample: true,
    properties: {},
  }));
}

async function namesFrom(query: Query, text: string, values?: string[]): Promise<string[]> {
  return (await query(text, values)).rows.map(([name]) => name ?? '');
}

async function sampleTable(query: Query, place: Place, limit: number): Promise<SourceSample> {
  // Only names that the catalog has get as far as the statement.
  await entitiesAt(query, place);
  const { schema, table } = place;
  if (schema === undefined || table === undefined) {
    throw new ConnectionError('Only a table can be sampled.', { hint: 'Give /schema/table.' });
  }
  const importQuery = `SELECT * FROM ${quoteIdentifier(schema)}.${quoteIdentifier(table)}`;
  await query(`DECLARE sample NO SCROLL CURSOR FOR ${importQuery} LIMIT ${limit}`);

  const fetch = (): ReturnType<Query> => query(`FETCH ${ROWS_PER_FETCH} FROM sample`);
  let fetched = await fetch();
  const columns = fetched.fields.map((field) => ({ name: field.name, type: columnTypeOf(field) }));
  const rowOf = (texts: readonly (string | null)[]): Row =>
    Row.of(
      texts.map((text, at) => [
        columns[at].name,
        text === null ? null : columns[at].type.read(text),
      ]),
    );

  const sampler = new TableSampler(limit);
  for (; fetched.rows.length > 0; fetched = await fetch()) {
    for (const texts of fetched.rows) sampler.write(rowOf(texts));
  }
  const sample = await sampler.finish(columns.map(({ name }) => name));
  const fields = columns.map(({ name, type }) => ({ name, type: [type.schema, 'null'] }));
  return { ...sample, fields, name: table, sourceProperties: { importQuery, numSplits: '1' } };
}
