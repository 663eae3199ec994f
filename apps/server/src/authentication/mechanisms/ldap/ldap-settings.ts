import { applyDecorators } from '@nestjs/common';
import { Expose } from 'class-transformer';
import { IsOptional, Matches } from 'class-validator';

import { Switch, WholeNumber } from '../../../settings/setting-fields';

const SCHEMA_NAME = /^[a-z\d][a-z\d.;-]*$/i;

function Text(variable: string, shape: RegExp, example: string): PropertyDecorator {
  const message = `${variable} must be set to something like ${example}.`;
  return applyDecorators(Expose({ name: variable }), Matches(shape, { message }));
}

/** CDAP's options, each under its own name. */
export class LdapSettings {
  @Text('DROVER_LDAP_HOSTNAME', /^(?:[\w.-]+|[\da-f.]*:[\da-f.]*:[\da-f:.]*)$/i, 'ldap.example.com')
  readonly hostname!: string;

  @WholeNumber('DROVER_LDAP_PORT', 1, 65_535)
  readonly port!: number;

  @Text('DROVER_LDAP_USER_BASE_DN', /=/, 'ou=people,dc=example,dc=com')
  readonly userBaseDn!: string;

  @Text('DROVER_LDAP_USER_RDN_ATTRIBUTE', SCHEMA_NAME, 'uid')
  readonly userRdnAttribute!: string;

  @Text('DROVER_LDAP_USER_OBJECT_CLASS', SCHEMA_NAME, 'inetOrgPerson')
  readonly userObjectClass!: string;

  /** Holds the name that users type. Unset, it is `userRdnAttribute`. */
  @IsOptional()
  @Text('DROVER_LDAP_USER_ID_ATTRIBUTE', SCHEMA_NAME, 'sAMAccountName')
  readonly userIdAttribute?: string;

  /** Who searches. Unset, searches are anonymous. */
  @Expose({ name: 'DROVER_LDAP_BIND_DN' })
  readonly bindDn?: string;

  @Expose({ name: 'DROVER_LDAP_BIND_PASSWORD' })
  readonly bindPassword?: string;

  /** Unset, users have no groups. */
  @IsOptional()
  @Text('DROVER_LDAP_ROLE_BASE_DN', /=/, 'ou=groups,dc=example,dc=com')
  readonly roleBaseDn?: string;

  @Text('DROVER_LDAP_ROLE_NAME_ATTRIBUTE', SCHEMA_NAME, 'cn')
  readonly roleNameAttribute: string = 'cn';

  /** Unset, each of the usual ones is tried. */
  @IsOptional()
  @Text('DROVER_LDAP_ROLE_MEMBER_ATTRIBUTE', SCHEMA_NAME, 'member')
  readonly roleMemberAttribute?: string;

  @IsOptional()
  @Text('DROVER_LDAP_ROLE_OBJECT_CLASS', SCHEMA_NAME, 'groupOfNames')
  readonly roleObjectClass?: string;

  @Switch('DROVER_LDAP_USE_LDAPS')
  readonly useLdaps: boolean = false;

  @Switch('DROVER_LDAP_START_TLS')
  readonly startTls: boolean = false;

  @Expose({ name: 'DROVER_LDAP_CA_FILE' })
  readonly caFile?: string;

  /** For all the steps of one login together. */
  @WholeNumber('DROVER_LDAP_TIMEOUT_MS', 1, 600_000)
  readonly timeoutMillis: number = 5000;

  @Switch('DROVER_LDAP_DEBUG')
  readonly debug: boolean = false;

  *conflicts(): Generator<string> {
    if (this.useLdaps && this.startTls)
      yield 'Only one of DROVER_LDAP_USE_LDAPS and DROVER_LDAP_START_TLS can be true.';
    if (this.caFile !== undefined && !this.useLdaps && !this.startTls)
      yield 'DROVER_LDAP_CA_FILE needs DROVER_LDAP_USE_LDAPS=true or DROVER_LDAP_START_TLS=true.';
    if ((this.bindDn === undefined) !== (this.bindPassword === undefined))
      yield 'DROVER_LDAP_BIND_DN and DROVER_LDAP_BIND_PASSWORD must be set together.';
  }
}
