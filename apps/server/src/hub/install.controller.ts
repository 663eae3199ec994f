import { Body, Controller, Param, Post, Query, UseFilters } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { AuditedAs, Needs, TheCaller, theNamespace } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { HubQuery } from './hub.dto';
import { HubErrorFilter } from './hub-error.filter';
import { InstallDto, InstallReportDto } from './install.dto';
import { INSTALL_OPERATION, InstallService } from './install.service';

@ApiTags('hub')
@Controller(`${V2}/hub`)
@UseFilters(HubErrorFilter)
export class InstallController {
  constructor(private readonly installs: InstallService) {}

  @Post('install')
  @Needs('WRITE', theNamespace)
  @AuditedAs(INSTALL_OPERATION)
  @Operation('installPackage', 'Verifies a package, and takes its steps.', [400, 404, 502])
  @ApiOkResponse({ type: InstallReportDto, description: 'What each step did, even if one failed.' })
  install(
    @Param() { namespace }: NamespacePath,
    @Query() query: HubQuery,
    @Body() body: InstallDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<InstallReportDto> {
    const marketHost = body.marketHost ?? query.marketHost;
    return this.installs.install({ caller, namespace }, { ...body, marketHost });
  }
}
