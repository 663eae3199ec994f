import { Expose, Transform } from 'class-transformer';
import { IsOptional, IsUrl, Matches } from 'class-validator';

import { splitList, WholeNumber } from '../settings/setting-fields';

export class AuthorizationSettings {
  /** The users who hold ADMIN on the instance without a grant. */
  @Expose({ name: 'DROVER_ADMINS' })
  @Transform(({ value }) => (typeof value === 'string' ? splitList(value, ',') : []))
  readonly admins: string[] = [];

  @Expose({ name: 'DROVER_INSTANCE_NAME' })
  @Matches(/^[\w.-]{1,255}$/, {
    message: 'DROVER_INSTANCE_NAME must be 1 to 255 ASCII letters, digits, _, . or -.',
  })
  readonly instanceName: string = 'cdap';

  @Expose({ name: 'DROVER_POLICY_URL' })
  @IsOptional()
  @IsUrl(
    {
      protocols: ['http', 'https'],
      require_protocol: true,
      require_tld: false,
      allow_underscores: true,
      disallow_auth: true,
    },
    { message: 'DROVER_POLICY_URL must look like https://host/path, without a password.' },
  )
  readonly policyUrl?: string;

  @Expose({ name: 'DROVER_POLICY_TOKEN' })
  @IsOptional()
  @Matches(/^[!-~]+$/, { message: 'DROVER_POLICY_TOKEN must be ASCII text without spaces.' })
  readonly policyToken?: string;

  @WholeNumber('DROVER_POLICY_TIMEOUT_MS', 1, 600_000)
  readonly policyTimeoutMillis: number = 2000;

  @Expose({ name: 'DROVER_AUTHORIZER_MODULE' })
  readonly authorizerModule?: string;
}
