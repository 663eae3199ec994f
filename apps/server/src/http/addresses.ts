import { isIP } from 'node:net';

import ipaddr from 'ipaddr.js';

/** An IPv6 address may be in brackets, as in a URL. */
export function isIpAddress(host: string): boolean {
  return isIP(withoutBrackets(host)) !== 0;
}

export function isLoopback(host: string): boolean {
  if (!isIpAddress(host)) return host.toLowerCase() === 'localhost';
  return ipaddr.process(withoutBrackets(host)).range() === 'loopback';
}

/** An address, or a range such as `10.0.0.0/8`. */
export function isAddressRange(text: string): boolean {
  return isIP(text) !== 0 || (ipaddr.isValidCIDR(text) && !text.endsWith('/0'));
}

/** One customer of an IPv6 network has a whole /64, so its addresses count as one. */
export function networkOf(address: string): string {
  // Some proxies add the client's port, which changes with each connection.
  const host = isIP(address) === 0 ? withoutBrackets(address.replace(/:\d+$/, '')) : address;
  if (!ipaddr.isValid(host)) return address;
  const parsed = ipaddr.process(host);
  if (parsed instanceof ipaddr.IPv4) return parsed.toString();
  return `${new ipaddr.IPv6([...parsed.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}

export function hostInUrl(host: string): string {
  return isIP(host) === 6 ? `[${host}]` : host;
}

/** Parses an http or https URL that has no credentials, query or fragment. */
export function plainUrlOf(text: string): URL | undefined {
  return /^https?:\/\/[^\s@?#\\]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

/** Parses a scheme, a host and a port, with no path. */
export function originUrlOf(text: string): URL | undefined {
  const url = plainUrlOf(text);
  return url?.pathname === '/' ? url : undefined;
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}
