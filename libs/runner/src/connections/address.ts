import { isIPv6 } from 'node:net';

import { allowsAddress } from '@drover/engine';

import { ConnectionError } from './connection-error';
import type { Reach } from './connector';

export interface Address {
  /** In lower case. An IPv6 address has no brackets. */
  readonly host: string;
  readonly port: number;
}

const HOST_NAME = /^\w[\w.-]{0,252}$/;
const LAST_PORT = 65_535;

/** Takes one host name or IP address: no socket path, and no list. */
export function readHost(text: string, property: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1').toLowerCase();
  if (HOST_NAME.test(host) || isIPv6(host)) return host;
  throw ConnectionError.ofProperty(property, 'must name one host, by its name or IP address');
}

export function readPort(text: string, property: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : 0;
  if (port >= 1 && port <= LAST_PORT) return port;
  throw ConnectionError.ofProperty(property, `must give a port from 1 to ${LAST_PORT}`);
}

export function addressText({ host, port }: Address): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Call it before the name is even looked up. */
export function requireAllowed(
  address: Address,
  { allowedHosts }: Pick<Reach, 'allowedHosts'>,
): void {
  const text = addressText(address);
  if (allowsAddress(allowedHosts, text)) return;
  throw new ConnectionError(`The server may not call ${text}.`, {
    hint: `Its operator can add ${text} to DROVER_ALLOW_HOSTS.`,
  });
}
