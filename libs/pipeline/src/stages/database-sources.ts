import type { ConfigureContext } from '../contract/contexts';
import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { BY_HOST, BY_URL, checkConnection } from './postgres/connection-properties';
import { QUERY } from './postgres/import-query';
import { configureQuery, readQuery } from './postgres/read-query';
import { DATABASE_PLUGINS, POSTGRESQL_PLUGIN } from './stage-artifacts';

const LOGIN = { referenceName: 'orders', user: 'reader', password: '${secure(shop-password)}' };
const SHOP = { ...LOGIN, host: 'db.example.com', database: 'shop' };

export const postgresSource = defineStage({
  name: 'Postgres',
  type: 'batchsource',
  artifact: POSTGRESQL_PLUGIN,
  summary: 'Reads the rows of a query through a cursor, in one read-only transaction.',
  details: [
    'smallint and integer become int; bigint, long; real, float; double precision, double; numeric(p,s) of up to 38 digits, decimal; and bytea, bytes. Booleans, dates, times and timestamps stay so, and a timestamp without a zone is in UTC. All else is a string, a bare numeric too. In a `schema`, a string field takes any column as PostgreSQL prints it, even the date `infinity`.',
    'With one split, `$CONDITIONS` reads as `1=1`. Otherwise the ranges between the bounds are read in turn, and then the rows whose key is null. Rows outside the bounds are not read. Only integer keys are cut into several ranges.',
    "In a failure, the line is the row's place in the result. On a server, the host must be in `DROVER_ALLOW_HOSTS`.",
  ],
  properties: { ...BY_HOST, ...QUERY },
  examples: [
    {
      title: 'reads a table',
      properties: { ...SHOP, importQuery: 'SELECT id, total FROM orders', numSplits: '1' },
      needsServer: true,
    },
    {
      title: 'reads in four ranges, through a saved connection',
      properties: {
        referenceName: 'orders',
        useConnection: 'true',
        connection: '${conn(shop)}',
        importQuery: 'SELECT * FROM orders WHERE $CONDITIONS',
        numSplits: '4',
        splitBy: 'id',
        boundingQuery: 'SELECT min(id), max(id) FROM orders',
      },
      needsServer: true,
    },
    {
      title: 'refuses splits that lack their parts',
      properties: { ...SHOP, importQuery: 'SELECT * FROM orders', numSplits: '4' },
      needsServer: true,
      problems: [
        'The query must contain $CONDITIONS, unless numSplits is 1.',
        "The property 'splitBy' is required, unless numSplits is 1.",
        "The property 'boundingQuery' is required, unless numSplits is 1.",
      ],
    },
  ],
  configure: (properties, context: ConfigureContext) =>
    configureQuery(properties, checkConnection(properties, ['host', 'database'], context), context),
  read: readQuery,
});

export const databaseSource = defineStage({
  name: 'Database',
  type: 'batchsource',
  artifact: DATABASE_PLUGINS,
  summary: 'Reads as the Postgres source does, from a database that a JDBC URL names.',
  details: [
    "PostgreSQL is the only database, so CDAP's `jdbcPluginType` and `enableAutoCommit` have no effect.",
  ],
  properties: {
    ...BY_URL,
    ...QUERY,
    columnNameCase: property
      .choice('`upper` or `lower` changes the case of the column names.', [
        'upper',
        'lower',
        'no change',
      ])
      .optional(),
  },
  examples: [
    {
      title: 'reads a table',
      properties: {
        ...LOGIN,
        connectionString: 'jdbc:postgresql://db.example.com:5432/shop',
        importQuery: 'SELECT id, total FROM orders',
        numSplits: '1',
      },
      needsServer: true,
    },
    {
      title: 'refuses another kind of database',
      properties: {
        referenceName: 'orders',
        connectionString: 'jdbc:mysql://db.example.com/shop',
        importQuery: 'SELECT id FROM orders',
        numSplits: '1',
      },
      problems: ['Could not load jdbc driver.'],
    },
  ],
  configure: (properties, context: ConfigureContext) =>
    configureQuery(properties, checkConnection(properties, ['connectionString'], context), context),
  read: readQuery,
});
