import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { NeedsOnlyToken, TheCaller } from '../authorization/needs';
import { Operation } from '../http/operation';
import { Settings } from '../settings/settings';
import type { Caller } from './caller';
import { CallerDto } from './caller.dto';

@ApiTags('authentication')
@Controller('api')
export class CallerController {
  constructor(private readonly settings: Settings) {}

  @Get('me')
  @NeedsOnlyToken()
  @Operation('getCaller', 'Tells whom the token names. A 401 means that a login is needed.', [])
  @ApiOkResponse({ type: CallerDto, description: 'The caller.' })
  me(@TheCaller() caller: Caller | undefined): CallerDto {
    return { authentication: this.settings.authentication.isOn, ...caller };
  }
}
