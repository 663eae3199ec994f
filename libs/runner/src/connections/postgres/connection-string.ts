import { type Address, addressText, readHost, readPort } from '../address';
import { ConnectionError } from '../connection-error';
import { type Argument, DEFAULT_PORT, readArguments } from './postgres-target';

const PROPERTY = 'connectionString';

const SYNTAX = new RegExp(
  [
    '^(?:jdbc:)?postgres(?:ql)?://',
    '(?:(?<user>[^:/?@]*)(?::(?<password>[^/?]*))?@)?',
    String.raw`(?<host>\[[^\]]*\]|[^:/?@]*)(?::(?<port>[^/?@]*))?`,
    String.raw`(?:/(?<database>[^/?@]*))?(?:\?(?<query>.*))?$`,
  ].join(''),
);

export interface ConnectionString extends Address {
  readonly database: string;
  /** A user and a password before the host are among them. */
  readonly urlArguments: readonly Argument[];
}

/** Reads a JDBC or libpq URL. No driver ever sees the text, so it can hide no second meaning. */
export function readConnectionString(text: string): ConnectionString {
  const parts: Partial<Record<string, string>> | undefined = SYNTAX.exec(text.trim())?.groups;
  if (!parts) {
    throw ConnectionError.ofProperty(
      PROPERTY,
      'must look like jdbc:postgresql://host:5432/database',
      'PostgreSQL is the only database that can be read.',
    );
  }

  const { user, password, host = '', port = DEFAULT_PORT, database = '', query = '' } = parts;
  const written: Argument[] = [];
  if (user) written.push(['user', user]);
  if (password) written.push(['password', password]);
  written.push(...readArguments(query, '&', PROPERTY));
  return {
    host: readHost(host, PROPERTY),
    port: readPort(port, PROPERTY),
    database: decode(database),
    urlArguments: written.map(([name, value]) => [name, decode(value)]),
  };
}

export function writeConnectionString(parts: ConnectionString): string {
  const pairs = parts.urlArguments.map(([name, value]) => `${name}=${encode(value)}`);
  const query = pairs.length > 0 ? `?${pairs.join('&')}` : '';
  return `jdbc:postgresql://${addressText(parts)}/${encode(parts.database)}${query}`;
}

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw ConnectionError.ofProperty(PROPERTY, 'has a bad escape', 'Write a % as %25.');
  }
}
