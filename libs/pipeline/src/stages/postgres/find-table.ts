import { didYouMean } from '@drover/language';
import { ConnectionError } from '@drover/runner/connections/connection-error';
import { quoteIdentifier } from '@drover/runner/connections/postgres/open-session';

import type { Field } from '../../schema/schema';
import type { Session } from './session';

export const OPERATIONS = ['insert', 'update', 'upsert'] as const;

/** What a sink writes, by the names in its properties. */
export interface TableRequest {
  readonly tableName: string;
  readonly dbSchemaName?: string;
  readonly operation: (typeof OPERATIONS)[number];
  /** Some of `fields`. */
  readonly keys: readonly Field[];
  /** Each goes to the column of its name. */
  readonly fields: readonly Field[];
}

export interface Column {
  readonly name: string;
  /** As the catalog writes it in SQL. */
  readonly type: string;
}

export interface Table {
  /** For messages. */
  readonly name: string;
  /** With its schema, and quoted. */
  readonly identifier: string;
  /** COPY refuses a view, and a table with row security. */
  readonly takesCopy: boolean;
  /** One for each field, in order. */
  readonly columns: readonly Column[];
  readonly keys: readonly Column[];
}

const RELATION = `
  SELECT c.oid, n.nspname, c.relname, c.relkind <> 'v' AND NOT pg_catalog.row_security_active(c.oid)
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.oid = pg_catalog.to_regclass($1) AND c.relkind IN ('r', 'p', 'f', 'v')`;

const COLUMNS = `
  SELECT attname, pg_catalog.format_type(atttypid, atttypmod), typcategory
  FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type t ON t.oid = atttypid
  WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped`;

const STRING_CATEGORY = 'S';
const NAME = String.raw`(?:"(?:[^"]|"")+"|[\p{L}_][\p{L}\d_$]*)`;
const SQL_NAME = new RegExp(String.raw`^${NAME}(?:\.${NAME})?$`, 'u');

/** Looks every name up in the catalog. Throws a `ConnectionError` that names the property at fault. */
export async function findTable(session: Session, request: TableRequest): Promise<Table> {
  const [id, schema, name, takesCopy] = await findRelation(session, request);
  const { rows } = await session.query(COLUMNS, [id]);
  const all = rows.map(([column, type, category]) => ({
    name: column ?? '',
    type: type ?? '',
    category,
  }));

  const columns = request.fields.map((field) => {
    const column = byName(all, field.name);
    if (!column) {
      const hint = didYouMean(
        field.name,
        all.map((each) => each.name),
      );
      throw refusal(
        `The table '${name}' has no column '${field.name}'.`,
        hint ?? 'Add it, or drop the field.',
      );
    }
    if (field.type.kind === 'bytes' && column.category === STRING_CATEGORY) {
      throw refusal(
        `The field '${field.name}' holds bytes, but its column holds text.`,
        'Convert it to a string first.',
      );
    }
    return column;
  });
  const repeated = columns.find((column, index) => columns.indexOf(column) < index);
  if (repeated) throw refusal(`Two fields name the column '${repeated.name}'.`, 'Drop one.');

  return {
    name,
    identifier: [schema, name].map(quoteIdentifier).join('.'),
    takesCopy: takesCopy === 't',
    columns,
    keys: columns.filter((_column, index) => request.keys.includes(request.fields[index])),
  };
}

/** The name is taken as it is written; failing that, as SQL would read it, as in `shop.Orders`. */
async function findRelation(
  session: Session,
  { tableName, dbSchemaName }: TableRequest,
): Promise<string[]> {
  const parts = dbSchemaName === undefined ? [tableName] : [dbSchemaName, tableName];
  const written = parts.join('.');
  const spellings = [
    parts.map(quoteIdentifier).join('.'),
    ...(SQL_NAME.test(written) ? [written] : []),
  ];
  for (const spelling of written.includes('\0') ? [] : spellings) {
    const found = (await session.query(RELATION, [spelling])).rows.at(0);
    if (found) return found.map((text) => text ?? '');
  }
  throw refusal(`There is no table '${written}'.`, 'Create it first.');
}

/** The item of that name, or else the only one whose name differs just in letter case. */
export function byName<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  const alike = items.filter((item) => item.name.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : alike.find((item) => item.name === name);
}

function refusal(message: string, hint: string): ConnectionError {
  return new ConnectionError(message, { property: 'tableName', hint });
}
