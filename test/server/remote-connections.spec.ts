import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';

import { CONN, connectionBody, listenOnLoopback, TestConnection } from '../support/connections';
import { S3_ACCESS_ID, S3_ACCESS_KEY, S3Server } from '../support/s3-server';
import { TestServer } from '../support/test-server';

const PASSWORD = 'p@ss/w0rd-of-reader';

/** Only its embedded PostgreSQL is used, as the database that connections read. */
const database = new TestServer();
const server = new TestServer({ DROVER_MAX_EXECUTION_SECONDS: '4' });
const s3 = new S3Server();

/** Not among the allowed hosts, so nothing may ever reach it. */
let trespasses = 0;
const forbidden = createServer((socket) => (trespasses++, socket.destroy()));
/** An allowed store that answers as a test tells it. */
let reply: { status: number; headers?: Record<string, string>; body?: string } | undefined;
const fakeStore = createHttpServer((_request, response) => {
  if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
});
const ports = { postgres: 0, forbidden: 0, fakeStore: 0 };

const tables = new TestConnection(server, 'shop');
const objects = new TestConnection(server, 'store');
const postgres = (changes: object = {}) => ({
  ...{ host: '127.0.0.1', port: ports.postgres, database: 'postgres' },
  ...{ user: 'reader', password: PASSWORD, ...changes },
});
const store = (changes: object = {}) => ({
  ...{ endpoint: `http://127.0.0.1:${s3.port}`, accessID: S3_ACCESS_ID },
  ...{ accessKey: S3_ACCESS_KEY, ...changes },
});

async function failureOf(connector: string, properties: object): Promise<string> {
  const answer = await server.post(`${CONN}/test`, connectionBody(connector, properties));
  expect(answer.status).toBe(200);
  return answer.text;
}

beforeAll(async () => {
  await Promise.all([database.start(), s3.start()]);
  ports.postgres = Number(new URL(database.databaseUrl).port);
  ports.forbidden = await listenOnLoopback(forbidden);
  ports.fakeStore = await listenOnLoopback(fakeStore);
  const allowed = [ports.postgres, s3.port, ports.fakeStore].map((port) => `127.0.0.1:${port}`);
  const elsewhere = `http://127.0.0.1:${ports.forbidden}`;
  await server.start({
    DROVER_ALLOW_HOSTS: allowed.join(),
    // None of these may be lent to a connection.
    PGPASSWORD: PASSWORD,
    PGPASSFILE: server.data.write('pgpass', `*:*:*:reader:${PASSWORD}\n`),
    AWS_ACCESS_KEY_ID: S3_ACCESS_ID,
    AWS_SECRET_ACCESS_KEY: S3_ACCESS_KEY,
    AWS_ENDPOINT_URL: elsewhere,
    AWS_EC2_METADATA_SERVICE_ENDPOINT: elsewhere,
    AWS_DEFAULTS_MODE: 'auto',
    AWS_USE_FIPS_ENDPOINT: 'true',
  });
  await tables.save('PostgreSQL', postgres());
  await objects.save('S3', store());
});

afterEach(() => expect(trespasses).toBe(0));

afterAll(async () => {
  fakeStore.closeAllConnections();
  [forbidden, fakeStore].forEach((each) => each.close());
  await Promise.all([server.dispose(), database.dispose(), s3.stop()]);
});

describe('PostgreSQL', () => {
  beforeAll(() =>
    database.query(`
      CREATE ROLE reader LOGIN PASSWORD '${PASSWORD}' IN ROLE pg_read_all_data, pg_write_all_data;
      ALTER ROLE reader SET DateStyle = German;
      ALTER ROLE reader SET TimeZone = 'Asia/Kolkata';
      ALTER ROLE reader SET bytea_output = escape;
      CREATE SCHEMA shop;
      CREATE TABLE shop.typed (
        small smallint, big bigint, exact numeric(30, 4), bare numeric, single real, wide float8,
        yes boolean, day date, clock time, wall timestamp, instant timestamptz, raw bytea,
        body jsonb, list int[], words text);
      INSERT INTO shop.typed VALUES
        (-7, 9007199254740993, 12345678901234567890.1200, 1.50, 0.1, 0.30000000000000004, true,
         '0044-03-15 BC', '23:59:59.000001', '1969-12-31 23:59:59.999999',
         '2020-01-02 03:04:05.123456+02', '\\x00ff', '{"k": 1}', '{1,NULL}', '');
      INSERT INTO shop.typed DEFAULT VALUES;
      CREATE TABLE shop.odd AS SELECT unnest('{2020-01-02,infinity}'::date[]) AS day;
      CREATE TABLE shop.empty (id int);
      CREATE TABLE shop."a/b"";--%2F" AS SELECT generate_series(1, 2500) AS "N n";
      CREATE SEQUENCE shop.counter;
      CREATE VIEW shop.writes AS SELECT nextval('shop.counter');
      CREATE VIEW shop.slow AS SELECT pg_sleep(60)::text;`),
  );

  test('is tested', async () => {
    expect(await failureOf('PostgreSQL', postgres())).toBe('');
    const failure = await failureOf('PostgreSQL', postgres({ password: 'not-the-one' }));
    expect(JSON.parse(failure)).toMatchObject([
      { message: expect.stringMatching(/authentication/) },
    ]);
    expect(failure).not.toContain('not-the-one');
    expect(JSON.parse(await failureOf('PostgreSQL', postgres({ port: 'x' })))).toMatchObject([
      { causes: [{ attributes: { stageConfig: 'port' } }] },
    ]);
  });

  test('is browsed and sampled, whatever its names', async () => {
    expect(await tables.namesAt('/')).toEqual(['public', 'shop']);
    const { entities, totalCount } = (await tables.browse('/shop', 1)).body;
    expect([totalCount, entities]).toMatchObject([6, [{ name: 'a/b";--%2F', type: 'table' }]]);

    const { sample, detail } = (await tables.sample(entities[0].path, {}, 2100)).body;
    expect([sample.length, sample[0]]).toEqual([2100, '{"N n":1}']);
    expect(detail.relatedPlugins).toMatchObject([{ name: 'Postgres', type: 'batchsource' }]);
    expect(detail.relatedPlugins[0].properties).toEqual({
      referenceName: 'a_b_--_2F',
      useConnection: 'true',
      connection: '${conn(shop)}',
      database: 'postgres',
      importQuery: 'SELECT * FROM "shop"."a/b"";--%2F"',
      numSplits: '1',
    });
    expect((await tables.sample('/shop/typed; SELECT 1')).status).toBe(404);
    expect((await tables.browse('/nothing')).status).toBe(404);
    expect((await tables.sample('/shop')).status).toBe(400);
  });

  test('gives typed columns, with no value bent', async () => {
    const workspace = await tables.open('/shop/typed');
    const { values, types, headers } = await tables.execute(workspace);
    expect(headers.map((name: string) => [name, types[name], values[0][name]])).toEqual([
      ['small', 'Int', '-7'],
      ['big', 'Long', '9007199254740993'],
      ['exact', 'Decimal', '12345678901234567890.1200'],
      ['bare', 'String', '1.50'],
      ['single', 'Float', '0.1'],
      ['wide', 'Double', '0.30000000000000004'],
      ['yes', 'Boolean', 'true'],
      ['day', 'Date', '-0043-03-15'],
      ['clock', 'Time_micros', '23:59:59.000001'],
      ['wall', 'Timestamp_micros', '1969-12-31T23:59:59.999999Z[UTC]'],
      ['instant', 'Timestamp_micros', '2020-01-02T01:04:05.123456Z[UTC]'],
      ['raw', 'Bytes', 'Non-displayable object'],
      ['body', 'String', '{"k": 1}'],
      ['list', 'String', '{1,NULL}'],
      ['words', 'String', ''],
    ]);
    expect(values[1]).toEqual({});
    expect((await tables.sample('/shop/typed')).body.sample[0]).toContain('"raw":"AP8="');
    expect((await tables.execute(workspace, ['parse-as-json :body'])).values[0].body_k).toBe('1');
  });

  test('keeps what no type holds as text, and the schema of an empty table', async () => {
    expect((await tables.sample('/shop/odd')).body).toMatchObject({
      sample: ['{"day":"2020-01-02"}', '{"day":"infinity"}'],
      warnings: [{ code: 'mixed-types' }],
    });
    const schema = { fields: [{ name: 'id', type: ['int', 'null'] }] };
    expect((await tables.sample('/shop/empty')).body).toMatchObject({ schema, sample: [] });
  });

  test('neither writes nor waits for ever', async () => {
    expect((await tables.sample('/shop/writes')).text).toMatch(/read-only transaction/);
    expect((await tables.sample('/shop/slow')).text).toMatch(/statement timeout/);
  });

  test("calls only allowed hosts, and never with the server's own password", async () => {
    const port = ports.forbidden;
    expect(await failureOf('PostgreSQL', postgres({ port }))).toContain('DROVER_ALLOW_HOSTS');
    const connectionString = `jdbc:postgresql://127.0.0.1:${ports.postgres}/postgres?port=${port}`;
    expect(await failureOf('Database', { connectionString, user: 'reader' })).toMatch(
      /not allowed/,
    );
    expect(await failureOf('PostgreSQL', postgres({ password: '' }))).toMatch(/'password'/);

    const outside = await new TestConnection(server, 'outside').save(
      'PostgreSQL',
      postgres({ port }),
    );
    for (const answer of [await outside.browse('/'), await outside.sample('/shop/typed')]) {
      expect([answer.status, answer.text]).toEqual([400, expect.stringMatching(/may not call/)]);
    }
  });

  test('never shows a password, wherever it was written', async () => {
    const encoded = encodeURIComponent(PASSWORD);
    const place = `127.0.0.1:${ports.postgres}/postgres`;
    const shown: string[] = [];
    for (const [connector, properties] of [
      ['PostgreSQL', postgres()],
      ['PostgreSQL', postgres({ password: null, connectionArguments: `Password=${PASSWORD}` })],
      ['Database', { connectionString: `postgres://reader:${encoded}@${place}` }],
      [
        'Database',
        { connectionString: `jdbc:postgresql://${place}?user=reader&password=${encoded}` },
      ],
    ] as const) {
      const saved = await new TestConnection(server, `secret ${shown.length}`).save(
        connector,
        properties,
      );
      const workspace = await saved.open('/shop/empty');
      for (const route of [CONN, saved.route, workspace, `${workspace}/specification`]) {
        shown.push((await server.get(route)).text);
      }
      shown.push((await saved.sample('/shop/empty')).text);
    }
    const stored = await server.query('SELECT plugin FROM connections');
    expect(
      [shown, stored, server.process.stderr].map((each) => JSON.stringify(each)).join(),
    ).not.toContain('w0rd');
  });

  test('keeps the password through a PUT of what GET gave, but not for another host', async () => {
    const edited = await new TestConnection(server, 'edited').save('PostgreSQL', postgres());
    const { body } = await server.get(edited.route);
    await server.put(edited.route, body);
    expect((await edited.browse('/')).status).toBe(200);

    await edited.save('PostgreSQL', { ...body.plugin.properties, port: ports.forbidden });
    await server.put(edited.route, body);
    expect((await edited.browse('/')).text).toMatch(/asks for the property 'password'/);
  });
});

describe('S3', () => {
  const MANY = Array.from({ length: 1100 }, (_, index) => `${String(index).padStart(4, '0')}.txt`);
  const fake = (changes: object = {}) =>
    store({ endpoint: `http://127.0.0.1:${ports.fakeStore}`, ...changes });

  beforeAll(async () => {
    const put = (Key: string, Body: string | Buffer) =>
      s3.client.putObject({ Bucket: 'data', Key, Body });
    await s3.client.createBucket({ Bucket: 'data' });
    await put('in/ré sumé+1.csv.gz', gzipSync('id,note\n1,"a\nb"\n2,c\n'));
    await put('big.txt', `${'x'.repeat(99)}\n`.repeat(20_000));
    await put('empty.txt', Buffer.alloc(0));
    for (let start = 0; start < MANY.length; start += 50) {
      await Promise.all(MANY.slice(start, start + 50).map((name) => put(`many/${name}`, 'x')));
    }
  });

  test('is tested and browsed', async () => {
    expect(await failureOf('S3', store())).toBe('');
    expect(await failureOf('S3', store({ accessID: 'NOBODY' }))).toMatch(/status 403/);
    expect((await objects.browse('/')).body.entities).toMatchObject([
      { path: '/data', type: 'bucket' },
    ]);
    expect((await objects.browse('/data')).body.entities).toMatchObject([
      { name: 'big.txt', type: 'file', properties: { Size: { value: '2000000' } } },
      { name: 'empty.txt' },
      { name: 'in', path: '/data/in/', type: 'directory' },
      { name: 'many' },
    ]);
    expect(await objects.namesAt('s3a://data/big.txt')).toEqual(['big.txt']);
    for (const path of ['/nothing', '/data/nothing'])
      expect((await objects.browse(path)).status).toBe(404);
  });

  test('lists past the first page', async () => {
    expect(await objects.namesAt('/data/many')).toEqual(MANY);
    const { totalCount, entities } = (await objects.browse('/data/many/', 1050)).body;
    expect([totalCount, entities.length]).toEqual([1100, 1050]);
  });

  test('is sampled as files are', async () => {
    const workspace = await objects.open('/data/in/ré sumé+1.csv.gz', {}, 2);
    const { values } = await objects.execute(workspace, [
      "parse-as-csv :body ',' true",
      'drop :body',
    ]);
    expect(values).toEqual([{ id: '1', note: 'a\nb' }]);
    const { sampleSpec } = (await server.get(workspace)).body;
    expect(sampleSpec.relatedPlugins[0].plugin).toMatchObject({
      name: 'S3',
      properties: { path: 's3a://data/in/ré sumé+1.csv.gz', connection: '${conn(store)}' },
    });
    expect((await objects.sample('/data/big.txt', {}, 9000)).body.sample).toHaveLength(9000);
    expect((await objects.sample('/data/empty.txt')).body.sample).toEqual([]);
  });

  test('calls only allowed hosts, and follows no redirect', async () => {
    const endpoint = `http://127.0.0.1:${ports.forbidden}`;
    expect(await failureOf('S3', store({ endpoint }))).toContain('DROVER_ALLOW_HOSTS');
    reply = { status: 307, headers: { location: endpoint } };
    expect(await failureOf('S3', fake())).toMatch(/redirects/);
  });

  test('gives up on a store that is silent or talks nonsense', async () => {
    reply = undefined;
    expect(await failureOf('S3', fake())).toMatch(/took too long/);
    reply = { status: 500, body: 'not XML' };
    expect(await failureOf('S3', fake())).toMatch(/Cannot read/);
  });

  test("never uses the server's own credentials, nor shows the connection's", async () => {
    expect(await failureOf('S3', store({ accessKey: '' }))).toMatch(/'accessKey' is required/);
    expect(await failureOf('S3', store({ authenticationMethod: 'IAM' }))).toMatch(/never lent/);

    const secrets = { accessKey: 'hush-key', sessionToken: 'hush-token' };
    reply = {
      status: 400,
      body: '<Error><Code>Bad</Code><Message>No hush-token</Message></Error>',
    };
    expect(await failureOf('S3', fake(secrets))).toContain('No ***');
    const saved = await new TestConnection(server, 'keys').save(
      'S3',
      fake({ ...secrets, secretKey: 'hush' }),
    );
    expect((await server.get(saved.route)).text + server.process.stderr).not.toContain('hush');
  });
});
