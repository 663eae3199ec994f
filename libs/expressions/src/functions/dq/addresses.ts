import { isIPv4, isIPv6 as isScopedIPv6 } from 'node:net';

import { javaTrim } from '@drover/values';

import { isDomainName } from './domains';

const WORD = String.raw`(?:[^\0- \x7f()<>@,;:\\".[\]]+|"(?:\\"|[^"])*")`;
const LOCAL_PART = new RegExp(String.raw`^${WORD}(?:\.${WORD})*$`);
const LONGEST_LOCAL_PART = 64;

const URL_PARTS = /^(?:https?|ftp):\/\/([^/?#\s]*)(\/[^?#\s]*)?(?:[?#]\S*)?$/i;
const USER = String.raw`[\w%.~!$&'()*+,;=-]`;
const AUTHORITY = new RegExp(String.raw`^(?:${USER}+(?::${USER}*)?@)?(\[.*\]|[^:@]*)(?::(\d*))?$`);
const PATH = /^[\w/:@&=+,.!~*'%$;()-]*$/;
const HIGHEST_PORT = 65535;

export function isIPv6(text: string): boolean {
  return !text.includes('%') && isScopedIPv6(text);
}

export function isIP(text: string): boolean {
  return isIPv4(text) || isIPv6(text);
}

export function isEmail(text: string): boolean {
  const address = javaTrim(text);
  const at = address.lastIndexOf('@');
  if (at < 0 || at > LONGEST_LOCAL_PART || !LOCAL_PART.test(address.slice(0, at))) return false;

  const domain = address.slice(at + 1);
  return isBracketed(domain)
    ? isIP(domain.slice(1, -1))
    : isDomainName(domain) && !domain.endsWith('.');
}

export function isUrl(text: string): boolean {
  const parts = URL_PARTS.exec(text);
  return parts !== null && isAuthority(parts[1]) && isPath(parts.at(2) ?? '');
}

function isAuthority(authority: string): boolean {
  const parts = AUTHORITY.exec(authority);
  if (!parts || Number(parts.at(2) ?? 0) > HIGHEST_PORT) return false;
  const host = parts[1];
  return isBracketed(host) ? isIPv6(host.slice(1, -1)) : isDomainName(host) || isIPv4(host);
}

function isPath(path: string): boolean {
  if (!PATH.test(path) || path.includes('//')) return false;
  let depth = 0;
  for (const segment of path.split('/').slice(1)) {
    if (segment === '..') depth--;
    else if (segment !== '.') depth++;
    if (depth < 0) return false;
  }
  return true;
}

function isBracketed(text: string): boolean {
  return text.startsWith('[') && text.endsWith(']');
}
