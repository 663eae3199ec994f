import { isIPv6 } from 'node:net';

import { fitsInt, javaTrim, ValueError } from '@drover/values';

export interface UrlParts {
  readonly protocol: string;
  readonly authority: string | null;
  readonly host: string;
  /** -1 when none is written. */
  readonly port: number;
  readonly path: string;
  /** The path and the query. */
  readonly filename: string;
  readonly query: string | null;
}

const URL_PATTERN = /^(?:url:)?(https?|ftp|file|jar|mailto):([^#]*)/i;
/** Four slashes start a Windows network path, which has no authority. */
const AUTHORITY = /^\/\/(?!\/\/)([^/?]*)/;
const PORT = /^[+-]?\d+$/;

/** Reads a URL as `java.net.URL` does: nothing is decoded or normalised, unlike in a browser. */
export function parseJavaUrl(text: string): UrlParts {
  const match = URL_PATTERN.exec(javaTrim(text));
  if (!match) throw notUrl('Its scheme must be http, https, ftp, file, jar or mailto');

  const protocol = match[1].toLowerCase();
  const rest = match[2];
  const isOpaque = protocol === 'jar' || protocol === 'mailto';
  if (isOpaque) checkOpaque(protocol, rest);

  const authority = isOpaque ? null : (AUTHORITY.exec(rest)?.[1] ?? null);
  const { host, port } = parseAuthority(authority ?? '');
  const filename = authority === null ? rest : rest.slice('//'.length + authority.length);
  const mark = isOpaque ? filename.lastIndexOf('?') : filename.indexOf('?');
  const path = mark < 0 ? filename : filename.slice(0, mark);
  const query = mark < 0 ? null : filename.slice(mark + 1);
  return { protocol, authority, host, port, path, filename, query };
}

function checkOpaque(protocol: 'jar' | 'mailto', rest: string): void {
  if (protocol === 'mailto') {
    if (javaTrim(rest) === '') throw notUrl('It has no address');
    return;
  }
  const entry = rest.lastIndexOf('!/');
  if (entry < 0) throw notUrl("It has no '!/' before the archive's entry");
  if (/^jar:/i.test(rest)) throw notUrl('It names an archive inside an archive');
  parseJavaUrl(rest.slice(0, entry));
}

function parseAuthority(authority: string): Pick<UrlParts, 'host' | 'port'> {
  const server = authority.slice(authority.indexOf('@') + 1);
  // With a second `@`, Java gives up on the host, but keeps the authority.
  if (server.includes('@')) return { host: '', port: -1 };

  const isBracketed = server.startsWith('[');
  const colon = server.indexOf(':', isBracketed ? server.indexOf(']') : 0);
  const host = colon < 0 ? server : server.slice(0, colon);
  if (isBracketed && !(host.endsWith(']') && isIPv6(host.slice(1, -1)))) {
    throw notUrl('Its host is not an IPv6 address in brackets');
  }
  return { host, port: parsePort(server.slice(host.length + 1)) };
}

function parsePort(written: string): number {
  if (written === '') return -1;
  const port = Number(written);
  if (PORT.test(written) && port >= -1 && fitsInt(port)) return port | 0;
  throw notUrl(`'${written}' is not a port number`);
}

function notUrl(reason: string): ValueError {
  const hint = 'Mend such values with find-and-replace, or take their rows out with send-to-error.';
  return new ValueError(`The text is not a URL. ${reason}.`, { hint });
}
