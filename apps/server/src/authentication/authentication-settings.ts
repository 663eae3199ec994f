import { Expose } from 'class-transformer';
import { IsOptional, Matches, ValidateBy } from 'class-validator';

import { plainUrlOf } from '../http/addresses';
import { CommaList, WholeNumber } from '../settings/setting-fields';
import type { LdapSettings } from './mechanisms/ldap/ldap-settings';

const DAY_MILLIS = 86_400_000;
const LONGEST_LIFE_MILLIS = 3660 * DAY_MILLIS;

export class AuthenticationSettings {
  @Expose({ name: 'DROVER_REALM_FILE' })
  readonly realmFile?: string;

  /** Set when any DROVER_LDAP_ variable is, so that half a set-up cannot leave the server open. */
  readonly ldap?: LdapSettings;

  /** A module of the operator's own that checks credentials. */
  @Expose({ name: 'DROVER_AUTHENTICATOR_MODULE' })
  readonly authenticatorModule?: string;

  @Expose({ name: 'DROVER_REALM' })
  @Matches(/^[ !#-[\]-~]+$/, { message: 'DROVER_REALM must be ASCII text without " or \\.' })
  readonly realm: string = 'cask';

  @WholeNumber('DROVER_TOKEN_EXPIRATION_MS', 1, LONGEST_LIFE_MILLIS)
  readonly tokenLifeMillis: number = DAY_MILLIS;

  @WholeNumber('DROVER_EXTENDED_TOKEN_EXPIRATION_MS', 1, LONGEST_LIFE_MILLIS)
  readonly extendedTokenLifeMillis: number = 7 * DAY_MILLIS;

  @CommaList(
    'DROVER_ANNOUNCE_URLS',
    'addresses such as https://drover.example.com',
    (text) => plainUrlOf(text) !== undefined,
  )
  readonly announceUrls: string[] = [];

  @Expose({ name: 'DROVER_BYPASS_AUTH_REGEX' })
  @IsOptional()
  @ValidateBy(
    { name: 'isRegex', validator: { validate: isRegex } },
    { message: 'DROVER_BYPASS_AUTH_REGEX must be a regular expression.' },
  )
  readonly bypassPattern?: string;

  /** How many logins may fail in a row, for one name from one address. */
  @WholeNumber('DROVER_LOGIN_ATTEMPTS', 1, 100_000)
  readonly loginAttempts: number = 10;

  /** How long it takes to earn one attempt back. */
  @WholeNumber('DROVER_LOGIN_RETRY_SECONDS', 1, 3600)
  readonly loginRetrySeconds: number = 30;

  /** A mechanism turns on authentication and authorization together. */
  get isOn(): boolean {
    return this.mechanismCount > 0;
  }

  *conflicts(): Generator<string> {
    if (this.mechanismCount > 1)
      yield 'Only one of DROVER_REALM_FILE, DROVER_LDAP_* and DROVER_AUTHENTICATOR_MODULE can be set.';
    yield* this.ldap?.conflicts() ?? [];
  }

  private get mechanismCount(): number {
    return [this.realmFile, this.ldap, this.authenticatorModule].filter(Boolean).length;
  }
}

function isRegex(pattern: string): boolean {
  try {
    new RegExp(pattern);
    return true;
  } catch {
    return false;
  }
}
