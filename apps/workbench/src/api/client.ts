import { type components, createClient, DroverError } from '@drover/client';

import { recall, remember } from '../state/browser-memory';
import { Store } from '../state/store';
import { inPageTerms } from './page-terms';

export type Schemas = components['schemas'];

const remembered = recall('localStorage', 'token');

export const token = new Store(typeof remembered === 'string' ? remembered : undefined);
token.subscribe(() => remember('localStorage', 'token', token.get()));

export const client = createClient();

client.use({
  onRequest({ request }) {
    const bearer = token.get();
    if (bearer === undefined || request.headers.has('authorization')) return;
    request.headers.set('authorization', `Bearer ${bearer}`);
  },
  onResponse({ request, response }) {
    const sentOurToken = request.headers.get('authorization') === `Bearer ${token.get() ?? ''}`;
    if (response.status === 401 && sentOurToken) token.set(undefined);
  },
  onError: ({ request }) =>
    request.signal.aborted
      ? undefined
      : new Error('The server cannot be reached. Check that it is running, and try again.'),
});

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof DroverError && error.status === status;
}

/** Whether the file is not text, and no step says how else to read it. */
export function isBinaryFile(error: unknown): boolean {
  const diagnostics = error instanceof DroverError ? error.body?.diagnostics : undefined;
  return diagnostics?.some(({ code }) => code === 'binary-file') ?? false;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? inPageTerms(error.message) : String(error);
}

/** A header carries bytes, which the server reads as UTF-8. */
export function utf8Bytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}
