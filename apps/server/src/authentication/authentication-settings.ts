import { Expose } from 'class-transformer';
import { Matches } from 'class-validator';

import { WholeNumber } from '../settings/setting-fields';

const DAY_MILLIS = 86_400_000;
const LONGEST_LIFE_MILLIS = 3660 * DAY_MILLIS;

export class AuthenticationSettings {
  @Expose({ name: 'DROVER_REALM_FILE' })
  readonly realmFile?: string;

  @Expose({ name: 'DROVER_REALM' })
  @Matches(/^[ !#-[\]-~]+$/, { message: 'DROVER_REALM must be ASCII text without " or \\.' })
  readonly realm: string = 'cask';

  @WholeNumber('DROVER_TOKEN_EXPIRATION_MS', 1000, LONGEST_LIFE_MILLIS)
  readonly tokenLifeMillis: number = DAY_MILLIS;

  @WholeNumber('DROVER_EXTENDED_TOKEN_EXPIRATION_MS', 1000, LONGEST_LIFE_MILLIS)
  readonly extendedTokenLifeMillis: number = 7 * DAY_MILLIS;

  /** A mechanism turns on authentication and authorization together. */
  get isOn(): boolean {
    return this.realmFile !== undefined;
  }
}
