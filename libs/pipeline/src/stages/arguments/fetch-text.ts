import { isUtf8 } from 'node:buffer';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';

import { MEBIBYTE } from '@drover/formats/limits';
import { readHost, requireAllowed } from '@drover/runner/connections/address';
import { remoteReason } from '@drover/runner/connections/connection-error';
import { ValueError } from '@drover/values';

import type { StageContext } from '../../contract/contexts';

const LONGEST_DOCUMENT = 16 * MEBIBYTE;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const REDIRECTS_KEEPING_METHOD = new Set([307, 308]);
const MOST_REDIRECTS = 5;
const FIRST_PAUSE_MILLIS = 250;
const LONGEST_PAUSE_MILLIS = 10_000;

export interface HttpRequest {
  readonly url: URL;
  readonly method: string;
  readonly body?: string;
  readonly headers?: readonly (readonly [string, string])[];
}

export interface HttpRules {
  /** In milliseconds, as is `readTimeout`. 0 is no limit. */
  readonly connectTimeout: number;
  readonly readTimeout: number;
  readonly numRetries: number;
  readonly followRedirects: boolean;
}

/** A failure that another try may not meet. It names only the host, as a URL may hold a secret. */
class CallFailure extends ValueError {
  constructor({ host }: URL, reason: string) {
    super(`The call to ${host} failed: ${reason}.`);
  }
}

export function readUrl(text: string, base?: URL): URL {
  const url = URL.parse(text, base?.href);
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new ValueError('The address is not an http or https URL.');
}

/** The body of an answer with status 200. Every host on the way must be allowed. */
export async function fetchText(
  request: HttpRequest,
  rules: HttpRules,
  context: StageContext,
): Promise<string> {
  for (let retries = 0; ; retries++) {
    try {
      return await follow(request, rules, context, rules.followRedirects ? MOST_REDIRECTS : 0);
    } catch (error) {
      if (!(error instanceof CallFailure) || retries === rules.numRetries) throw error;
      context.log('WARN', `${error.message} It is tried again.`);
      const pause = Math.min(FIRST_PAUSE_MILLIS * 2 ** retries, LONGEST_PAUSE_MILLIS);
      await sleep(pause, undefined, { signal: context.signal });
    }
  }
}

async function follow(
  request: HttpRequest,
  rules: HttpRules,
  context: StageContext,
  redirectsLeft: number,
): Promise<string> {
  const { url } = request;
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
  requireAllowed({ host: readHost(url.hostname, 'url'), port }, context.environment.settings);

  let response: IncomingMessage;
  try {
    response = await send(request, rules, context.signal);
    if (response.statusCode === 200) return await readDocumentText(response);
  } catch (error) {
    if (error instanceof ValueError || context.signal.aborted) throw error;
    throw new CallFailure(url, remoteReason(error, []));
  }

  response.destroy();
  const { statusCode = 0, headers } = response;
  if (!REDIRECTS.has(statusCode) || headers.location === undefined || redirectsLeft === 0) {
    throw new CallFailure(url, `it answered with status ${statusCode}`);
  }
  const next = redirected(request, statusCode, readUrl(headers.location, url));
  return follow(next, rules, context, redirectsLeft - 1);
}

/** Headers may hold credentials, so they stay with their origin. */
function redirected(request: HttpRequest, status: number, url: URL): HttpRequest {
  const headers = url.origin === request.url.origin ? request.headers : undefined;
  if (REDIRECTS_KEEPING_METHOD.has(status)) return { ...request, url, headers };
  return { url, method: 'GET', headers };
}

function send(
  { url, method, body, headers = [] }: HttpRequest,
  { connectTimeout, readTimeout }: HttpRules,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const client = url.protocol === 'https:' ? https : http;
    const outgoing = client.request(url, { method, signal, agent: false });
    let response: IncomingMessage | undefined;
    let timer: NodeJS.Timeout | undefined;
    const allow = (millis: number, task: string): void => {
      clearTimeout(timer);
      const giveUp = (): void => {
        (response ?? outgoing).destroy(new Error(`it timed out after ${millis} ms of ${task}`));
      };
      if (millis > 0) timer = setTimeout(giveUp, millis);
    };

    allow(connectTimeout, 'connecting');
    outgoing.on('socket', (socket) => socket.once('connect', () => allow(readTimeout, 'reading')));
    outgoing.on('response', (incoming) => resolve((response = incoming)));
    outgoing.on('error', reject);
    outgoing.on('close', () => clearTimeout(timer));
    for (const [name, value] of headers) outgoing.appendHeader(name, value);
    if (body !== undefined) outgoing.setHeader('Content-Length', Buffer.byteLength(body));
    outgoing.end(body);
  });
}

/** Reads UTF-8 of a bounded size, less any byte order mark. */
export async function readDocumentText(stream: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LONGEST_DOCUMENT) {
      throw new ValueError(`The document is longer than ${LONGEST_DOCUMENT} bytes.`);
    }
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (!isUtf8(bytes)) throw new ValueError('The document is not UTF-8.');
  return new TextDecoder().decode(bytes);
}
