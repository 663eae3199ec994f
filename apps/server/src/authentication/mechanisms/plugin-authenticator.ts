import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { StartupError } from '../../startup-error';
import type { Caller } from '../caller';
import type { Authenticator, LoginRequest } from './authenticator';
import { withinDeadline } from './deadline';

const TIMEOUT_MILLIS = 10_000;

interface Plugin {
  readonly authenticate?: (request: LoginRequest) => unknown;
  readonly findUser?: (name: string) => unknown;
}

/** Loads the operator's own mechanism, and holds it to the interface. */
export async function loadAuthenticator(file: string): Promise<Authenticator> {
  const plugin = await importPlugin(file);
  if (typeof plugin.authenticate !== 'function')
    throw new StartupError("DROVER_AUTHENTICATOR_MODULE must export a function 'authenticate'.");

  return {
    authenticate: (request) => callerFrom(plugin.authenticate?.(request)),
    findUser: plugin.findUser && ((name) => callerFrom(plugin.findUser?.(name))),
  };
}

async function importPlugin(file: string): Promise<Plugin> {
  try {
    const address = pathToFileURL(path.resolve(file)).href;
    const exported = (await import(address)) as Plugin & { default?: Plugin };
    return exported.default?.authenticate ? exported.default : exported;
  } catch (error) {
    throw new StartupError(`Cannot load DROVER_AUTHENTICATOR_MODULE: ${String(error)}.`);
  }
}

async function callerFrom(pending: unknown): Promise<Caller | null> {
  const answer = await withinDeadline(TIMEOUT_MILLIS, Promise.resolve(pending));
  if (answer === null || answer === undefined) return null;
  const { name, groups = [] } = answer as Record<string, unknown>;
  if (isName(name) && Array.isArray(groups) && groups.every(isName)) return { name, groups };
  throw new Error('DROVER_AUTHENTICATOR_MODULE must answer with null or {name, groups}');
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(value);
}
