import { Controller, Get, Req } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { Operation } from '../http/operation';
import { Settings } from '../settings/settings';
import { CallerDto } from './caller.dto';

@ApiTags('authentication')
@Controller('api')
export class CallerController {
  constructor(private readonly settings: Settings) {}

  @Get('me')
  @Operation('getCaller', 'Tells whom the token names. A 401 means that a login is needed.', [])
  @ApiOkResponse({ type: CallerDto, description: 'The caller.' })
  me(@Req() { caller }: FastifyRequest): CallerDto {
    return { authentication: this.settings.authentication.isOn, ...caller };
  }
}
