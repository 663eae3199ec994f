import { applyDecorators, Controller, Get, Header, Req } from '@nestjs/common';
import { ApiBasicAuth, ApiOkResponse, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { AccessRefusalDto } from '../../http/access-refusal';
import { ApiError } from '../../http/api-error';
import { Operation } from '../../http/operation';
import { Settings } from '../../settings/settings';
import { credentialsOf } from '../authorization-header';
import { Challenges } from '../challenges';
import { LoginsService } from '../logins/logins.service';
import { AccessTokenDto } from './access-token.dto';
import { TokensService } from './tokens.service';

function Refusal(status: number, error: string, description: string): MethodDecorator {
  const example = { error, error_description: description };
  return ApiResponse({ status, description, type: AccessRefusalDto, example });
}

function TokenOperation(operationId: string, summary: string): MethodDecorator {
  return applyDecorators(
    Operation(operationId, summary, [404, 503]),
    ApiBasicAuth(),
    Header('content-type', 'application/json;charset=UTF-8'),
    Header('cache-control', 'no-store'),
    Header('pragma', 'no-cache'),
    ApiOkResponse({
      type: AccessTokenDto,
      description: 'Send it as `Authorization: Bearer <token>`.',
    }),
    Refusal(400, 'invalid_request', 'The request has more than one Authorization header.'),
    Refusal(401, 'invalid_credentials', 'The name or the password is wrong.'),
    Refusal(429, 'too_many_attempts', 'Too many logins have failed. `Retry-After` has the wait.'),
  );
}

@ApiTags('authentication')
@Controller()
export class TokensController {
  constructor(
    private readonly settings: Settings,
    private readonly logins: LoginsService,
    private readonly tokens: TokensService,
  ) {}

  @Get('token')
  @TokenOperation('getToken', 'Trades credentials for a token, which lasts a day by default.')
  token(@Req() request: FastifyRequest): Promise<AccessTokenDto> {
    return this.issue(request, this.settings.authentication.tokenLifeMillis);
  }

  @Get('extendedtoken')
  @TokenOperation('getExtendedToken', 'The same, for a token that lasts a week by default.')
  extendedToken(@Req() request: FastifyRequest): Promise<AccessTokenDto> {
    return this.issue(request, this.settings.authentication.extendedTokenLifeMillis);
  }

  private async issue(request: FastifyRequest, lifeMillis: number): Promise<AccessTokenDto> {
    const { authentication } = this.settings;
    if (!authentication.isOn)
      throw ApiError.notFound('Authentication is off, so there are no tokens, and none is needed.');

    const { headers, ip: address } = request;
    const caller = await this.logins.logIn({
      credentials: credentialsOf(request),
      headers,
      address,
    });
    if (!caller) throw new Challenges(authentication).failedLogin(request);
    return this.tokens.issue(caller, lifeMillis);
  }
}
