import { setTimeout as sleep } from 'node:timers/promises';

import { HttpStatus, Injectable } from '@nestjs/common';

import { AuditLog } from '../../audit/audit-log.service';
import { AccessRefusal } from '../../http/access-refusal';
import { Settings } from '../../settings/settings';
import type { Caller } from '../caller';
import type { LoginRequest } from '../mechanisms/authenticator';
import { MechanismService } from '../mechanisms/mechanism.service';
import { Turns } from '../turns';
import { type Allowances, allowancesOf } from './login-allowances';
import { type Allowance, LoginLedger } from './login-ledger.service';

/** No failure is answered sooner, which hides how far the mechanism got. */
const FAILURE_MILLIS = 300;

interface Outcome {
  readonly caller?: Caller;
  /** Above 0 when an allowance is spent. */
  readonly waitSeconds: number;
}

/** Checks credentials, within the limit on failures. */
@Injectable()
export class LoginsService {
  private readonly turns = new Turns();

  constructor(
    private readonly settings: Settings,
    private readonly mechanism: MechanismService,
    private readonly ledger: LoginLedger,
    private readonly audit: AuditLog,
  ) {}

  async logIn(request: LoginRequest): Promise<Caller | undefined> {
    const { authentication } = this.settings;
    // Many clients ask once without credentials, to be sent the challenge.
    if (!request.credentials && authentication.authenticatorModule === undefined) return undefined;

    const earliestRefusal = Date.now() + FAILURE_MILLIS;
    const allowances = allowancesOf(request, authentication);
    // An attempt is paid for until it succeeds, so many right ones at once must not overlap.
    const { caller, waitSeconds } = await this.turns.take(allowances.own.key, () =>
      this.attempt(request, allowances),
    );
    await this.ledger.dropExpired();
    if (caller) return caller;

    await sleep(Math.max(0, earliestRefusal - Date.now()));
    if (waitSeconds > 0) throw tooManyAttempts(waitSeconds);
    return undefined;
  }

  private async attempt(request: LoginRequest, { own, shared }: Allowances): Promise<Outcome> {
    const ownWait = await this.ledger.spend(own);
    if (ownWait > 0) return { waitSeconds: ownWait };

    const { spent, waitSeconds } = await this.spendInOrder(shared);
    // Others can use up the shared allowances, so these do not hold back a user at a usual address.
    if (waitSeconds > 0 && !(await this.ledger.isKnown(own))) return { waitSeconds };

    const caller = await this.mechanism.authenticate(request);
    const details = { address: request.address };
    this.audit.record({
      caller,
      operation: 'login',
      outcome: caller ? 'allowed' : 'refused',
      details,
    });
    if (caller) {
      await this.ledger.recordSuccess(own);
      for (const allowance of spent) await this.ledger.refund(allowance);
    }
    return { caller, waitSeconds };
  }

  /** It stops at the first that is empty, so one address cannot drain the allowances of many names. */
  private async spendInOrder(
    allowances: readonly Allowance[],
  ): Promise<{ spent: Allowance[]; waitSeconds: number }> {
    const spent: Allowance[] = [];
    for (const allowance of allowances) {
      const waitSeconds = await this.ledger.spend(allowance);
      if (waitSeconds > 0) return { spent, waitSeconds };
      spent.push(allowance);
    }
    return { spent, waitSeconds: 0 };
  }
}

function tooManyAttempts(seconds: number): AccessRefusal {
  const description = `Too many logins have failed. Try again in ${seconds} s.`;
  return new AccessRefusal(
    HttpStatus.TOO_MANY_REQUESTS,
    { error: 'too_many_attempts', error_description: description },
    { 'retry-after': String(seconds) },
  );
}
