import type { ConfigureContext } from '../contract/contexts';
import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { checkTable, fieldsNamed, requireFields } from './postgres/configure-table';
import { BY_HOST, BY_URL, checkConnection, databaseOf } from './postgres/connection-properties';
import { CopyEncoder } from './postgres/copy-encoder';
import { OPERATIONS } from './postgres/find-table';
import { TableWriter } from './postgres/table-writer';
import { DATABASE_PLUGINS, POSTGRESQL_PLUGIN } from './stage-artifacts';

const LOGIN = { referenceName: 'orders', user: 'writer', password: '${secure(shop-password)}' };
const ORDERS = { ...LOGIN, host: 'db.example.com', database: 'shop', tableName: 'orders' };
const ORDER = { id: 'long', total: 'decimal(9,2)' };
const PLAIN_INSERT = { operation: 'insert', keys: [] } as const;

const TABLE_NAME = property.text('The table, which must exist.');

export const postgresSink = defineStage({
  name: 'Postgres',
  type: 'batchsink',
  artifact: POSTGRESQL_PLUGIN,
  summary: 'Inserts, updates or upserts the records in a table, by COPY, in one transaction.',
  details: [
    'Each field goes to the column of its name. A name is looked up as it is written, and then in any letter case. Null and the empty string stay apart, a timestamp is written in UTC, and lists and records are JSON. A record that the table refuses fails the run, with its input line and the cause. A column that rounds a number to its scale, or drops a time of day or an offset, gets a warning.',
    'An update or an upsert goes through a temporary table. Of records with one key the last wins, and a null key matches no row. An update warns of records that match none. An upsert needs a unique index on the key.',
    'Sinks of one run that write to one database as one role share their transaction. Otherwise each commits in turn, and those on one database wait at most 20 seconds for a lock.',
    "When a server takes a run up again after a crash, each row still lands once: the run keeps its transaction's id, and asks PostgreSQL whether that committed. This needs PostgreSQL 13 or later, and creates nothing in the database.",
  ],
  properties: {
    ...BY_HOST,
    tableName: TABLE_NAME,
    dbSchemaName: property
      .text("The table's schema. By default, the search path decides.")
      .optional(),
    operationName: property
      .choice('`insert`, `update` or `upsert`.', OPERATIONS)
      .orElse(OPERATIONS[0]),
    relationTableKey: property
      .list('The key columns of an update or an upsert.')
      .orElse<string[]>([]),
  },
  examples: [
    {
      title: 'upserts by a key',
      properties: { ...ORDERS, operationName: 'upsert', relationTableKey: 'id' },
      inputSchema: ORDER,
      needsServer: true,
    },
    {
      title: 'refuses an update without a key',
      properties: { ...ORDERS, operationName: 'update' },
      inputSchema: ORDER,
      needsServer: true,
      problems: ["An update needs key columns in the property 'relationTableKey'."],
    },
  ],
  async configure(properties, context: ConfigureContext) {
    const { tableName, dbSchemaName, operationName = 'insert', relationTableKey } = properties;
    const database = checkConnection(properties, ['host', 'database'], context);
    if (operationName !== 'insert' && relationTableKey) {
      requireFields('relationTableKey', relationTableKey, context);
      if (relationTableKey.length === 0) {
        const message = `An ${operationName} needs key columns in the property 'relationTableKey'.`;
        context.report(message, { property: 'relationTableKey' });
      }
    }
    if (tableName === undefined || context.isUnknown('dbSchemaName')) return;
    const fields = context.inputSchema?.fields ?? [];
    await checkTable(database, { ...PLAIN_INSERT, tableName, dbSchemaName, fields }, context);
  },
  encode: (_properties, { inputSchema }) => new CopyEncoder([...inputSchema.fields.keys()]),
  open(properties, context) {
    const { tableName, dbSchemaName, operationName: operation } = properties;
    const { inputSchema } = context;
    const keys = fieldsNamed(inputSchema, properties.relationTableKey);
    const request = { tableName, dbSchemaName, operation, keys, fields: inputSchema.fields };
    return TableWriter.open(databaseOf(properties), request, context);
  },
});

export const databaseSink = defineStage({
  name: 'Database',
  type: 'batchsink',
  artifact: DATABASE_PLUGINS,
  summary: 'Inserts some fields as the Postgres sink does, in a database that a JDBC URL names.',
  details: [
    "PostgreSQL is the only database, so CDAP's `jdbcPluginType` has no effect. Nor has `enableAutoCommit`, since rows appear all at once, or `columnNameCase`, since any case matches.",
  ],
  properties: {
    ...BY_URL,
    tableName: TABLE_NAME,
    columns: property.list('The fields to write, each to the column of its name.'),
  },
  examples: [
    {
      title: 'inserts two fields',
      properties: {
        ...LOGIN,
        connectionString: 'jdbc:postgresql://db.example.com:5432/shop',
        tableName: 'sales.orders',
        columns: 'id,total',
      },
      inputSchema: { ...ORDER, body: 'string' },
      needsServer: true,
    },
  ],
  async configure(properties, context: ConfigureContext) {
    const { tableName, columns } = properties;
    const { inputSchema, report } = context;
    const database = checkConnection(properties, ['connectionString'], context);
    if (columns?.length === 0)
      report("The property 'columns' names no field.", { property: 'columns' });
    requireFields('columns', columns ?? [], context);
    if (tableName === undefined) return;
    const fields = inputSchema && columns ? fieldsNamed(inputSchema, columns) : [];
    await checkTable(database, { ...PLAIN_INSERT, tableName, fields }, context);
  },
  encode({ columns }, { inputSchema }) {
    const fields = fieldsNamed(inputSchema, columns);
    return new CopyEncoder(fields.map((field) => inputSchema.fields.indexOf(field)));
  },
  open(properties, context) {
    const fields = fieldsNamed(context.inputSchema, properties.columns);
    const request = { ...PLAIN_INSERT, tableName: properties.tableName, fields };
    return TableWriter.open(databaseOf(properties), request, context);
  },
});
