import { randomUUID } from 'node:crypto';

import { quoteIdentifier } from '@drover/runner/connections/postgres/open-session';

import type { Column, Table, TableRequest } from './find-table';

/** The SQL that brings a run of records into a table. */
export interface LoadStatements {
  readonly copy: string;
  /** Set when the records go through a temporary table. */
  readonly staging?: {
    readonly create: string;
    /** For an update: counts the records whose key no row has. */
    readonly countUnmatched?: string;
    /** Applies the records, and empties the temporary table. */
    readonly merge: string;
  };
}

const ORDER = quoteIdentifier('drover order');
const RANK = quoteIdentifier('drover rank');

export function loadStatements(table: Table, operation: TableRequest['operation']): LoadStatements {
  // A source that found no data may have no fields, and SQL has no empty list.
  const list = table.columns.length > 0 ? `(${listOf(table.columns)})` : '';
  const copyInto = (target: string): string => `COPY ${target} ${list} FROM STDIN (FORMAT csv)`;
  if (operation === 'insert' && table.takesCopy) return { copy: copyInto(table.identifier) };

  const staging = `pg_temp.drover_${randomUUID().replaceAll('-', '')}`;
  const definitions = table.columns.map(({ name, type }) => `${quoteIdentifier(name)} ${type}`);
  return {
    copy: copyInto(staging),
    staging: {
      create: `CREATE TABLE ${staging} (${definitions.join()}, ${ORDER} bigserial) ON COMMIT DROP`,
      countUnmatched:
        operation === 'update'
          ? `SELECT count(*) FROM ${staging} s
             WHERE NOT EXISTS (SELECT FROM ${table.identifier} t WHERE ${sameKey(table)})`
          : undefined,
      merge: `${MERGES[operation](table, staging)}; TRUNCATE ${staging}`,
    },
  };
}

const MERGES = {
  insert: insertFrom,
  update(table: Table, staging: string): string {
    const changed = valueColumns(table);
    return `UPDATE ${table.identifier} t SET ${assignments(changed.length > 0 ? changed : table.keys, 's')}
      FROM (${lastOfEachKey(table, staging)}) s WHERE ${sameKey(table)}`;
  },
  upsert(table: Table, staging: string): string {
    const changed = valueColumns(table);
    const action =
      changed.length > 0 ? `UPDATE SET ${assignments(changed, 'EXCLUDED')}` : 'NOTHING';
    return `${insertFrom(table, `(${lastOfEachKey(table, staging)}) s`)}
      ON CONFLICT (${listOf(table.keys)}) DO ${action}`;
  },
};

/** As with COPY, a value for an identity column is taken. */
function insertFrom({ identifier, columns }: Table, source: string): string {
  return `INSERT INTO ${identifier} (${listOf(columns)}) OVERRIDING SYSTEM VALUE
    SELECT ${listOf(columns)} FROM ${source} ORDER BY ${ORDER}`;
}

/** The last record wins, as with a statement for each. A null key equals no other. */
function lastOfEachKey({ keys }: Table, staging: string): string {
  const nullKeys = keys.map(({ name }) => `${quoteIdentifier(name)} IS NULL`);
  return `SELECT * FROM (
      SELECT *, row_number() OVER (PARTITION BY ${listOf(keys)} ORDER BY ${ORDER} DESC) AS ${RANK}
      FROM ${staging}
    ) ranked WHERE ${RANK} = 1 OR ${nullKeys.join(' OR ')}`;
}

function valueColumns({ columns, keys }: Table): Column[] {
  return columns.filter((column) => !keys.includes(column));
}

function sameKey({ keys }: Table): string {
  return identifiersOf(keys)
    .map((key) => `t.${key} = s.${key}`)
    .join(' AND ');
}

function assignments(columns: readonly Column[], source: string): string {
  return identifiersOf(columns)
    .map((column) => `${column} = ${source}.${column}`)
    .join();
}

function listOf(columns: readonly Column[]): string {
  return identifiersOf(columns).join();
}

function identifiersOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => quoteIdentifier(name));
}
