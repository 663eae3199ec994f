import { isUtf8 } from 'node:buffer';

import { allowsAddress, type Host } from '@drover/engine';
import { MEBIBYTE } from '@drover/formats/limits';
import { ValueError } from '@drover/values';

const DEFAULT_PORTS = new Map([
  ['http:', '80'],
  ['https:', '443'],
]);
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 5;

export interface HttpLimits {
  /** For a whole call, with its redirects and its reply. */
  readonly seconds: number;
  readonly replyBytes: number;
}

const LIMITS: HttpLimits = { seconds: 30, replyBytes: 16 * MEBIBYTE };

/** Calls only the hosts that the operator allows. Every problem is a `ValueError`. */
export class HttpClient {
  constructor(
    private readonly allowedHosts: Host['allowedHosts'],
    private readonly limits = LIMITS,
  ) {}

  /** The URL, if it may be called. Messages show only its host, as the rest may hold a secret. */
  allow(text: string, base?: URL): URL {
    const url = URL.parse(text, base?.href);
    const defaultPort = url && DEFAULT_PORTS.get(url.protocol);
    if (!url || !defaultPort) throw new ValueError('The address is not an http or https URL.');
    if (url.username || url.password) {
      const hint = 'Send them in an Authorization header.';
      throw new ValueError('The URL cannot hold a user name or a password.', { hint });
    }

    const address = `${url.hostname}:${url.port || defaultPort}`;
    if (allowsAddress(this.allowedHosts, address)) return url;
    throw new ValueError(`${address} is not one of the hosts in DROVER_ALLOW_HOSTS.`, {
      code: 'host-not-allowed',
      hint: `Ask the operator to add ${address} to that setting.`,
    });
  }

  /** Follows redirects, as far as they stay on allowed hosts. */
  get(url: URL): Promise<string> {
    return this.call(url, {}, MOST_REDIRECTS);
  }

  /** Follows no redirect, so the body and the headers go nowhere else. */
  post(url: URL, body: string, headers: Headers): Promise<string> {
    return this.call(url, { method: 'POST', body, headers }, 0);
  }

  private async call(first: URL, request: RequestInit, mostRedirects: number): Promise<string> {
    const signal = AbortSignal.timeout(this.limits.seconds * 1000);
    let url = this.allow(first.href);
    try {
      for (let redirects = 0; ; redirects++) {
        const response = await fetch(url, { ...request, signal, redirect: 'manual' });
        if (response.ok) return await this.readReply(response, url);

        await response.body?.cancel();
        const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null;
        if (location === null || redirects === mostRedirects) {
          throw callFailed(url, `it answered with status ${response.status}`);
        }
        url = this.allow(location, url);
      }
    } catch (error) {
      if (error instanceof ValueError) throw error;
      throw callFailed(
        url,
        signal.aborted ? `it took over ${this.limits.seconds} s` : causeOf(error),
      );
    }
  }

  private async readReply({ body }: Response, url: URL): Promise<string> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > this.limits.replyBytes) {
        throw callFailed(url, `its reply is longer than ${this.limits.replyBytes} bytes`);
      }
      chunks.push(chunk);
    }
    const reply = Buffer.concat(chunks);
    if (!isUtf8(reply)) throw callFailed(url, 'its reply is not UTF-8');
    return new TextDecoder().decode(reply);
  }
}

function causeOf(error: unknown): string {
  const { cause } = error as { cause?: { code?: string; message?: string } };
  return `the connection broke (${cause?.code ?? cause?.message ?? 'no reason given'})`;
}

function callFailed(url: URL, problem: string): ValueError {
  return new ValueError(`The call to ${url.host} failed: ${problem}.`, { code: 'http-failed' });
}
