import { droverVersion } from '@drover/runner';
import { charsetNames } from '@drover/values/charsets';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';

import { NeedsAnyPrivilegeIn, theInstance } from '../authorization/needs';
import { ApiListResponse, type ListDto, listOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { WRANGLER_SERVICE, WRANGLER_TRANSFORM } from './artifacts';
import { InfoDto } from './platform.dto';

@ApiTags('platform')
@Controller('api')
export class InfoController {
  @Get('info')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getInfo', 'Says which release of Wrangler the server stands in for.', [])
  @ApiListResponse(InfoDto, 'A list of one.')
  info(): ListDto<InfoDto> {
    return listOf([
      {
        'core.version': WRANGLER_SERVICE.version,
        'plugin.version': WRANGLER_TRANSFORM.version,
        'project.description': 'Drover, which runs recipes of CDAP Wrangler directives',
        'build.number': droverVersion(),
        'marshalling.method': 'POST',
        'request.serialization.version': '1.0',
      },
    ]);
  }

  @Get('charsets')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('listCharsets', 'Lists the encodings that `set-charset` can read.', [])
  @ApiListResponse('string', 'Their names.')
  charsets(): ListDto<string> {
    return listOf(charsetNames());
  }
}
