import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { KnownLogin, LoginAllowance } from './login-limit.entity';

const KNOWN_FOR = '30 days';

/** So many attempts at once, and then one for each step of time. */
export interface Allowance {
  readonly key: string;
  readonly attempts: number;
  readonly stepSeconds: number;
}

/** The state of the login limit. It is in the database, and on its clock, for all servers to share. */
@Injectable()
export class LoginLedger {
  constructor(private readonly database: DataSource) {}

  /** Takes one attempt, and gives 0. With none left, it gives the seconds until there is one. */
  async spend({ key, attempts, stepSeconds }: Allowance): Promise<number> {
    const credit = (attempts - 1) * stepSeconds;
    const taken = await this.database.query<unknown[]>(
      `INSERT INTO login_allowances AS old VALUES ($1, now() + make_interval(secs => $2))
       ON CONFLICT (key) DO UPDATE
         SET expires_at = greatest(old.expires_at, now()) + make_interval(secs => $2)
         WHERE old.expires_at <= clock_timestamp() + make_interval(secs => $3)
       RETURNING key`,
      [key, stepSeconds, credit],
    );
    if (taken.length > 0) return 0;

    const spent = await this.database.query<{ seconds: string }[]>(
      'SELECT extract(epoch FROM expires_at - now()) AS seconds FROM login_allowances WHERE key = $1',
      [key],
    );
    return Math.max(1, Math.ceil(Number(spent.at(0)?.seconds ?? 0) - credit));
  }

  async refund({ key, stepSeconds }: Allowance): Promise<void> {
    await this.database.query(
      'UPDATE login_allowances SET expires_at = expires_at - make_interval(secs => $2) WHERE key = $1',
      [key, stepSeconds],
    );
  }

  /** Makes the allowance whole, and remembers that its name has logged in from its address. */
  async recordSuccess({ key }: Allowance): Promise<void> {
    await this.database.manager.delete(LoginAllowance, { key });
    await this.database.query(
      `INSERT INTO known_logins VALUES ($1, now() + $2::interval)
       ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at`,
      [key, KNOWN_FOR],
    );
  }

  isKnown({ key }: Allowance): Promise<boolean> {
    return this.database.manager.existsBy(KnownLogin, { key });
  }

  async dropExpired(): Promise<void> {
    for (const table of ['login_allowances', 'known_logins']) {
      await this.database.query(
        `DELETE FROM ${table} WHERE key IN
           (SELECT key FROM ${table} WHERE expires_at < now() FOR UPDATE SKIP LOCKED)`,
      );
    }
  }
}
