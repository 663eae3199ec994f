import { createHash } from 'node:crypto';

import { networkOf } from '../../http/addresses';
import type { AuthenticationSettings } from '../authentication-settings';
import type { LoginRequest } from '../mechanisms/authenticator';
import { foldName } from '../mechanisms/fold-name';
import type { Allowance } from './login-ledger.service';

/** How many times larger a shared allowance is, and how many times faster it comes back. */
const SHARED_FACTOR = 5;

export interface Allowances {
  /** Of this name at this address, so a stranger elsewhere cannot spend it. */
  readonly own: Allowance;
  /** Of the address, against trying many names; and of the name, against many addresses. */
  readonly shared: readonly Allowance[];
}

export function allowancesOf(request: LoginRequest, settings: AuthenticationSettings): Allowances {
  const { loginAttempts, loginRetrySeconds, realmFile } = settings;
  const allowance = (factor: number, ...parts: string[]): Allowance => ({
    // People type passwords into the name's box, so no name is stored as it came.
    key: createHash('sha256').update(JSON.stringify(parts)).digest('hex'),
    attempts: loginAttempts * factor,
    stepSeconds: loginRetrySeconds / factor,
  });

  const network = networkOf(request.address);
  // A plug-in's credentials may have no name, and then a stranger's differ only in what was sent.
  const typed = request.credentials?.name ?? request.headers.authorization ?? '';
  const name = realmFile === undefined ? foldName(typed) : typed.normalize();
  const shared = [allowance(SHARED_FACTOR, 'address', network)];
  if (request.credentials) shared.push(allowance(SHARED_FACTOR, 'name', name));
  return { own: allowance(1, 'own', network, name), shared };
}
