import type { Address } from '../address';
import { ConnectionError } from '../connection-error';
import type { Properties } from '../connector';

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
export type SslMode = (typeof SSL_MODES)[number];

export const DEFAULT_PORT = '5432';

/** All that decides where a session goes and who it is. */
export interface PostgresTarget extends Address {
  readonly database: string;
  readonly user: string;
  readonly password: string;
  readonly sslMode: SslMode;
  /** The search path, for names without a schema. */
  readonly currentSchema?: string;
}

export type Argument = readonly [name: string, value: string];

// A list of what is harmless, since drivers have many ways to name another host, a socket or a file.
const ARGUMENTS_OBEYED = ['user', 'password', 'ssl', 'sslmode', 'currentSchema'];
const ARGUMENTS_WITHOUT_EFFECT = [
  'ApplicationName',
  'application_name',
  'connectTimeout',
  'connect_timeout',
  'defaultRowFetchSize',
  'loginTimeout',
  'prepareThreshold',
  'readOnly',
  'reWriteBatchedInserts',
  'socketTimeout',
  'stringtype',
  'tcpKeepAlive',
];
const ALLOWED_ARGUMENTS = [...ARGUMENTS_OBEYED, ...ARGUMENTS_WITHOUT_EFFECT];

/** Reads `name=value` pairs. A refusal quotes none, since it might be a piece of a password. */
export function readArguments(text: string, separator: string, property: string): Argument[] {
  const pairs = text.split(separator).filter((pair) => pair.trim() !== '');
  return pairs.map((pair, index) => {
    const [written, ...value] = pair.split('=');
    const name = ALLOWED_ARGUMENTS.find(
      (each) => each.toLowerCase() === written.trim().toLowerCase(),
    );
    if (name) return [name, value.join('=')];
    throw ConnectionError.ofProperty(
      property,
      `has an argument that is not allowed, at position ${index + 1}`,
      `None may name a host, a socket or a file. Use only ${ALLOWED_ARGUMENTS.join(', ')}.`,
    );
  });
}

export function connectionArguments(properties: Properties): Argument[] {
  return readArguments(properties.get('connectionArguments') ?? '', ';', 'connectionArguments');
}

/** Moves a password out of `connectionArguments`. */
export function liftArgumentPassword(properties: Properties): Properties {
  const given = connectionArguments(properties);
  const password = new Map(given).get('password');
  if (password === undefined) return properties;

  const others = given.filter(([name]) => name !== 'password').map((pair) => pair.join('='));
  return new Map(properties)
    .set('connectionArguments', others.join(';'))
    .set('password', properties.get('password') || password);
}

/** A property wins over an argument of the same name. */
export function targetOf(
  place: Address & { readonly database?: string },
  properties: Properties,
  urlArguments: readonly Argument[] = [],
): PostgresTarget {
  const given = new Map([...urlArguments, ...connectionArguments(properties)]);
  const user = properties.get('user') || given.get('user');
  if (!user) throw ConnectionError.ofProperty('user', 'is required');
  const password = properties.get('password') || given.get('password') || '';
  const database = place.database || 'postgres';

  // In the protocol a NUL ends a value, and what follows would be read as another setting.
  for (const [property, value] of Object.entries({ user, password, database })) {
    if (value.includes('\0')) throw ConnectionError.ofProperty(property, 'cannot hold NUL');
  }
  return {
    host: place.host,
    port: place.port,
    database,
    user,
    password,
    sslMode: sslModeOf(given),
    currentSchema: given.get('currentSchema'),
  };
}

function sslModeOf(given: Properties): SslMode {
  const asksForSsl = given.has('ssl') && given.get('ssl') !== 'false';
  const written = given.get('sslmode')?.trim() ?? (asksForSsl ? 'verify-full' : 'prefer');
  const mode = SSL_MODES.find((each) => each === written);
  if (mode) return mode;
  throw new ConnectionError(`The argument sslmode must be one of ${SSL_MODES.join(', ')}.`);
}
