// Configuring only reads text: nothing here opens a socket or a file.
import { connectorNamed } from './all-connectors';
import { readObjectPath } from './s3/s3-target';
import { splitSecrets } from './secrets';

function destinationOf(connector: string, properties: Record<string, string>): string | undefined {
  const all = new Map(Object.entries({ user: 'u', accessID: 'id', ...properties }));
  return connectorNamed(connector).configure(all).destination;
}

test.each([
  ['PostgreSQL', { host: 'DB.test' }, 'db.test:5432'],
  ['PostgreSQL', { host: '::1', port: '0005433' }, '[::1]:5433'],
  ['Database', { connectionString: 'jdbc:postgresql://[::1]:7/d?sslmode=require' }, '[::1]:7'],
  ['Database', { connectionString: 'postgres://a.test:5432@b.test/d' }, 'b.test:5432'],
  ['S3', { region: 'eu-west-1' }, 's3.eu-west-1.amazonaws.com:443'],
  ['S3', { endpoint: 'http://Store.test/base' }, 'store.test:80'],
])('%s with %j needs %s to be allowed', (connector, properties, destination) => {
  expect(destinationOf(connector, properties)).toBe(destination);
});

test.each(['/sockets', '@name', 'a.test,b.test', 'a.test:1', 'a b', '%2Fsockets', ''])(
  'PostgreSQL refuses the host %j',
  (host) => expect(() => destinationOf('PostgreSQL', { host })).toThrow(/'host'/),
);

test.each([
  'jdbc:mysql://a.test/d',
  'jdbc:postgresql:d',
  'host=a.test dbname=d',
  'postgres:///d',
  'postgres://%2Fsockets/d',
  'postgres://a.test:1,b.test:2/d',
  'postgres://u:hush/hush@a.test/d',
  'postgres://a.test/d?password=%hush',
])('Database refuses %s without quoting it', (connectionString) => {
  expect(() => destinationOf('Database', { connectionString })).toThrow(
    /^The property 'connectionString' (?!.*hush)/,
  );
});

test.each([
  ...['host', 'hostaddr', 'port', 'PGHOST', 'h%6Fst', 'service', 'passfile', 'options'],
  ...['sslrootcert', 'sslcert', 'sslkey', 'sslpassword', 'socketFactory', 'loggerFile'],
])('the argument %s is refused in either place', (name) => {
  const inUrl = { connectionString: `postgres://a.test/d?${name}=x` };
  expect(() => destinationOf('Database', inUrl)).toThrow(/not allowed/);
  const inList = { host: 'a.test', connectionArguments: `ssl=true;${name}=x` };
  expect(() => destinationOf('PostgreSQL', inList)).toThrow(/not allowed, at position 2/);
});

test('a NUL cannot smuggle a setting into the start of a session', () => {
  const properties = { host: 'a.test', database: 'd\0options\0-c x=y' };
  expect(() => destinationOf('PostgreSQL', properties)).toThrow(/cannot hold NUL/);
});

test.each<Record<string, string>>([
  { endpoint: 'file:///store' },
  { endpoint: 'http://id:key@store.test' },
  { endpoint: 'store.test' },
  { region: 'a.test/' },
])('S3 refuses %j', (properties) => {
  expect(() => destinationOf('S3', properties)).toThrow(`'${Object.keys(properties)[0]}' must`);
});

test.each(['/arn:aws:s3:r:1:accesspoint/a', '/../a', '//a', '/a@b/c'])(
  'S3 refuses the path %s',
  (path) => expect(() => readObjectPath(path)).toThrow(/must be \/bucket/),
);

test('a password leaves the connection string, which keeps all else', () => {
  const given = new Map([
    ['connectionString', 'postgres://a%20b:p%40ss@db.test/d?sslmode=require'],
  ]);
  const { open, secrets } = splitSecrets(connectorNamed('Database'), given);
  expect([...open, ...secrets]).toEqual([
    ['connectionString', 'jdbc:postgresql://db.test:5432/d?user=a%20b&sslmode=require'],
    ['password', 'p@ss'],
  ]);
});

test('a property that the connector does not read is shown only if it looks harmless', () => {
  const given = { jdbcPluginName: 'postgresql', url: 'postgres://u:p@db.test', sslKey: 'k' };
  const { open } = splitSecrets(connectorNamed('PostgreSQL'), new Map(Object.entries(given)));
  expect([...open.keys()]).toEqual(['jdbcPluginName']);
});
