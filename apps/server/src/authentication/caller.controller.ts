import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { NeedsAnyPrivilegeIn, TheCaller, theInstance } from '../authorization/needs';
import { Operation } from '../http/operation';
import { Settings } from '../settings/settings';
import type { Caller } from './caller';
import { CallerDto } from './caller.dto';

@ApiTags('authentication')
@Controller('api')
export class CallerController {
  constructor(private readonly settings: Settings) {}

  @Get('me')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation(
    'getCaller',
    'Tells whom the token names. 401 asks for a login, and 403 for a first grant.',
    [],
  )
  @ApiOkResponse({ type: CallerDto, description: 'The caller.' })
  me(@TheCaller() caller: Caller | undefined): CallerDto {
    return { authentication: this.settings.authentication.isOn, ...caller };
  }
}
