import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { Settings } from '../settings/settings';
import { bearerTokenOf } from './authorization-header';
import { refuseForeignPages } from './browser-check';
import { Challenges } from './challenges';
import { isPublicRoute } from './public-routes';
import { TokensService } from './tokens/tokens.service';

/** CDAP's words, which its clients may look for. */
const FAULTS = {
  altered: 'Invalid token signature.',
  expired: 'Expired token.',
  'unknown-key': 'Invalid key for token.',
};

/** What every request passes first, whether or not its path names a route. */
@Injectable()
export class EntryCheck {
  private readonly challenges: Challenges;
  private readonly bypass?: RegExp;

  constructor(
    private readonly settings: Settings,
    private readonly tokens: TokensService,
  ) {
    const { bypassPattern } = settings.authentication;
    this.challenges = new Challenges(settings.authentication);
    this.bypass = bypassPattern === undefined ? undefined : new RegExp(`^(?:${bypassPattern})$`);
  }

  /** Sets `request.caller` if a token names one, and throws if the request may not go on. */
  async admit(request: FastifyRequest): Promise<void> {
    if (!this.settings.authentication.isOn) refuseForeignPages(request, this.settings.network);
    else if (!isPublicRoute(request.routeOptions.url)) await this.identify(request);
  }

  private async identify(request: FastifyRequest): Promise<void> {
    const token = bearerTokenOf(request);
    const found = token === undefined ? undefined : await this.tokens.verify(token);
    if (typeof found === 'object') request.caller = found;
    else if (this.isBypassed(request)) return;
    else if (found === undefined) throw this.challenges.noToken(request);
    else throw this.challenges.invalidToken(request, FAULTS[found]);
  }

  /** The path must match by itself too, or a query could make any URI end as the pattern does. */
  private isBypassed({ originalUrl, url }: FastifyRequest): boolean {
    const matches = (text: string): boolean => this.bypass?.test(text) ?? false;
    return [originalUrl, url].some((uri) => matches(uri) && matches(uri.split(/[?#]/, 1)[0]));
  }
}
