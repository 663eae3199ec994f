import { HttpStatus, Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { AccessRefusal } from '../http/access-refusal';
import { Settings } from '../settings/settings';
import { isPublicRoute } from './public-routes';
import { TokensService } from './tokens.service';

@Injectable()
export class BearerCheck {
  constructor(
    private readonly settings: Settings,
    private readonly tokens: TokensService,
  ) {}

  /** Sets `request.caller`, or refuses the request. */
  async identify(request: FastifyRequest): Promise<void> {
    const { isOn, realm } = this.settings.authentication;
    if (!isOn || isPublicRoute(request.routeOptions.url)) return;

    const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    request.caller = token === undefined ? undefined : await this.tokens.verify(token);
    if (request.caller) return;
    throw new AccessRefusal(
      HttpStatus.UNAUTHORIZED,
      { auth_uri: [`${request.protocol}://${request.host}/token`] },
      { 'www-authenticate': `Bearer realm="${realm}"` },
    );
  }
}
