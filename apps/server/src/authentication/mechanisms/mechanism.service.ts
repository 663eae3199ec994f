import { lazyModule } from '@drover/values';
import { HttpStatus, Injectable, Logger, type OnModuleInit } from '@nestjs/common';

import { ApiError } from '../../http/api-error';
import { Settings } from '../../settings/settings';
import type { Caller } from '../caller';
import type { Authenticator, LoginRequest } from './authenticator';
import { loadAuthenticator } from './plugin-authenticator';
import { RealmAuthenticator } from './realm/realm-authenticator';

const directory = lazyModule<typeof import('./ldap/ldap-authenticator')>(
  './ldap/ldap-authenticator',
  __filename,
);

/** The one mechanism that the settings choose. */
@Injectable()
export class MechanismService implements OnModuleInit {
  private readonly logger = new Logger(MechanismService.name);
  private authenticator?: Authenticator;

  constructor(private readonly settings: Settings) {}

  async onModuleInit(): Promise<void> {
    const { realmFile, ldap, authenticatorModule } = this.settings.authentication;
    if (realmFile) this.authenticator = new RealmAuthenticator(realmFile);
    else if (ldap) this.authenticator = new (directory().LdapAuthenticator)(ldap);
    else if (authenticatorModule) this.authenticator = await loadAuthenticator(authenticatorModule);
  }

  async authenticate(request: LoginRequest): Promise<Caller | undefined> {
    try {
      return (await this.authenticator?.authenticate(request)) ?? undefined;
    } catch (error) {
      const sent = request.headers.authorization?.split(' ').at(-1);
      throw this.unavailable(error, [sent, request.credentials?.password]);
    }
  }

  /** For work that outlives a token: the user with today's groups, or nothing if they are gone. */
  async currentCaller(caller: Caller): Promise<Caller | undefined> {
    if (!this.authenticator?.findUser) return caller;
    try {
      return (await this.authenticator.findUser(caller.name)) ?? undefined;
    } catch (error) {
      throw this.unavailable(error, []);
    }
  }

  /** A plug-in's error may quote the credentials that it was given. */
  private unavailable(error: unknown, secrets: readonly (string | undefined)[]): ApiError {
    let reason = error instanceof Error ? error.message || error.name : String(error);
    for (const secret of secrets) if (secret) reason = reason.replaceAll(secret, '***');
    this.logger.error(`Cannot check a user: ${reason}.`);
    const message = "Users cannot be checked at the moment. The server's log says why.";
    return new ApiError(HttpStatus.SERVICE_UNAVAILABLE, message);
  }
}
