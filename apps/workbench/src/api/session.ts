import { dataOf } from '@drover/client';

import { recall, remember } from '../state/browser-memory';
import { client, hasStatus, token, utf8Bytes } from './client';

export interface Session {
  readonly needsLogin: boolean;
  /** Absent while authentication is off. */
  readonly user?: string;
}

export async function getSession(signal: AbortSignal): Promise<Session> {
  try {
    return { needsLogin: false, user: dataOf(await client.GET('/api/me', { signal })).name };
  } catch (error) {
    if (!hasStatus(error, 401) && !hasStatus(error, 403)) throw error;
    // A user who holds no privilege at all is refused even their name, but is logged in.
    const typedName = recall('localStorage', 'user');
    const isLoggedIn = token.get() !== undefined && typeof typedName === 'string';
    return isLoggedIn ? { needsLogin: false, user: typedName } : { needsLogin: true };
  }
}

export async function logIn(name: string, password: string): Promise<void> {
  const result = await client.GET('/token', {
    headers: { authorization: `Basic ${btoa(utf8Bytes(`${name}:${password}`))}` },
    // The browser would otherwise answer a wrong password with a dialog of its own.
    credentials: 'omit',
  });
  if (result.response.status === 401) throw new Error('The name or the password is wrong.');
  const { access_token: issued } = dataOf(result);
  remember('localStorage', 'user', name);
  token.set(issued);
}

export function logOut(): void {
  remember('localStorage', 'user', undefined);
  token.set(undefined);
}

/** Whether the user holds WRITE on an entity, such as `dataset:default.ID`. */
export async function mayWrite(entity: string, signal: AbortSignal): Promise<boolean> {
  const request = { params: { query: { entity } }, signal };
  return dataOf(await client.GET('/api/me/actions', request)).includes('WRITE');
}

export async function listNamespaces(signal: AbortSignal): Promise<string[]> {
  return dataOf(await client.GET('/v3/namespaces', { signal })).map(({ name }) => name);
}

export async function createNamespace(namespace: string): Promise<void> {
  const params = { path: { namespace } };
  dataOf(await client.PUT('/v3/namespaces/{namespace}', { params, body: {} }));
}
