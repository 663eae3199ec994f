import { isUtf8 } from 'node:buffer';

import type { FastifyRequest } from 'fastify';

import { AccessRefusal } from '../http/access-refusal';
import type { Credentials } from './mechanisms/authenticator';

export function bearerTokenOf(request: FastifyRequest): string | undefined {
  const token = valueAfter('bearer', request);
  if (token !== '') return token;
  throw AccessRefusal.invalidRequest('The Authorization header has no token after Bearer.');
}

export function credentialsOf(request: FastifyRequest): Credentials | undefined {
  const bytes = Buffer.from(valueAfter('basic', request) ?? '', 'base64');
  // Older clients, Python's `requests` among them, send Latin-1.
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { name: text.slice(0, colon), password: text.slice(colon + 1) };
}

function valueAfter(scheme: 'basic' | 'bearer', { raw }: FastifyRequest): string | undefined {
  const headers = raw.headersDistinct.authorization ?? [''];
  // A proxy might check one of them, and this server another.
  if (headers.length > 1)
    throw AccessRefusal.invalidRequest('The request has more than one Authorization header.');
  const [sent] = headers[0].split(/[ \t]/, 1);
  return sent.toLowerCase() === scheme ? headers[0].slice(sent.length).trim() : undefined;
}
