import { Controller, Get, HttpStatus, Req } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { AccessRefusal } from '../http/access-refusal';
import { Operation } from '../http/operation';
import { TokenDto } from './token.dto';
import { TokensService } from './tokens.service';

@ApiTags('authentication')
@Controller()
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get('token')
  @Operation('getToken', 'Trades a name and password for a token.', [])
  @ApiOkResponse({ type: TokenDto, description: 'The token.' })
  async token(@Req() request: FastifyRequest): Promise<TokenDto> {
    const token = await this.tokens.logIn(request.headers.authorization);
    if (token === undefined) throw new AccessRefusal(HttpStatus.UNAUTHORIZED, {});
    return { access_token: token, token_type: 'Bearer', expires_in: 86_400 };
  }
}
