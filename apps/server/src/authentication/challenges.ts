import { HttpStatus } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

import { AccessRefusal, type AccessRefusalDto } from '../http/access-refusal';
import { hostInUrl, originUrlOf } from '../http/addresses';
import type { AuthenticationSettings } from './authentication-settings';

/** The 401s, each of which says where to get a token. */
export class Challenges {
  constructor(private readonly settings: AuthenticationSettings) {}

  noToken(request: FastifyRequest): AccessRefusal {
    return this.refusal(request, `Bearer realm="${this.settings.realm}"`, {});
  }

  invalidToken(request: FastifyRequest, description: string): AccessRefusal {
    const reason = `error="invalid_token", error_description="${description}"`;
    return this.refusal(request, `Bearer realm="${this.settings.realm}", ${reason}`, {
      error: 'invalid_token',
      error_description: description,
    });
  }

  failedLogin(request: FastifyRequest): AccessRefusal {
    return this.refusal(request, `Basic realm="${this.settings.realm}"`, {
      error: 'invalid_credentials',
      error_description: 'The name or the password is wrong.',
    });
  }

  private refusal(
    request: FastifyRequest,
    challenge: string,
    body: AccessRefusalDto,
  ): AccessRefusal {
    const { announceUrls } = this.settings;
    const bases = announceUrls.length > 0 ? announceUrls : [ownOriginOf(request)];
    const tokenUrls = bases.map((base) => `${base.replace(/\/+$/, '')}/token`);
    return new AccessRefusal(
      HttpStatus.UNAUTHORIZED,
      { ...body, auth_uri: tokenUrls },
      { 'www-authenticate': challenge },
    );
  }
}

/** As the client wrote it, or else as the connection shows it. */
function ownOriginOf({ protocol, host, socket }: FastifyRequest): string {
  const written = originUrlOf(`${protocol}://${host}`);
  if (written) return written.origin;
  const scheme = 'encrypted' in socket ? 'https' : 'http';
  return `${scheme}://${hostInUrl(socket.localAddress ?? '')}:${String(socket.localPort)}`;
}
