import { Expose } from 'class-transformer';
import { IsOptional, ValidateBy } from 'class-validator';

import { WholeNumber } from '../settings/setting-fields';
import { MASTER_KEY_RULE, MasterKey } from './keys/master-key';

export class SecretSettings {
  /** Unset, the key is a file in the data folder. */
  @Expose({ name: 'DROVER_MASTER_KEY' })
  @IsOptional()
  @ValidateBy(
    {
      name: 'isMasterKey',
      validator: { validate: (text: string) => MasterKey.parse(text) !== undefined },
    },
    { message: `DROVER_MASTER_KEY is too short. ${MASTER_KEY_RULE}` },
  )
  readonly masterKey?: string;

  /** A module that takes the place of the secure store in the database. */
  @Expose({ name: 'DROVER_SECURE_STORE_MODULE' })
  readonly storeModule?: string;

  /** Unset, it is a file in the data folder. `-` is standard error. */
  @Expose({ name: 'DROVER_AUDIT_LOG' })
  readonly auditLog?: string;

  @WholeNumber('DROVER_AUDIT_INTERVAL_MS', 1, 86_400_000)
  readonly auditIntervalMillis: number = 10_000;
}
