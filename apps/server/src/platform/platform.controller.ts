import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';

import { NeedsAnyPrivilegeIn, theInstance } from '../authorization/needs';
import { Operation } from '../http/operation';
import { NamespacePath } from '../namespaces/namespace.dto';
import { NamespacesService } from '../namespaces/namespaces.service';
import { CDAP_VERSION, DATA_PIPELINE, WRANGLER_SERVICE } from './artifacts';
import {
  ServiceStatusDto,
  SystemApplicationDto,
  SystemServiceDto,
  VersionDto,
} from './platform.dto';
import { theProbedNamespace } from './platform-access';

/** Up to CDAP 3.x each namespace had this application, and later only `system`. */
const DATAPREP = 'namespaces/:namespace/apps/dataprep';

/** What CDAP's front-end asks of the platform before it shows Wrangler. */
@ApiTags('platform')
@Controller('v3')
export class PlatformController {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
  ) {}

  @Get('version')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getVersion', 'Says which release of CDAP the server stands in for.', [])
  @ApiOkResponse({ type: VersionDto, description: 'The release.' })
  version(): VersionDto {
    return { version: CDAP_VERSION };
  }

  @Get('system/services')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('listSystemServices', 'Says whether each part of the server works.', [])
  @ApiOkResponse({ type: [SystemServiceDto], description: 'The parts.' })
  async services(): Promise<SystemServiceDto[]> {
    const status = await this.database.query('SELECT 1').then(
      () => 'OK',
      () => 'NOTOK',
    );
    return [
      { name: 'server', description: 'This process, which runs recipes.', status: 'OK' },
      { name: 'database', description: 'PostgreSQL, which stores everything.', status },
    ];
  }

  @Get('namespaces/system/apps/pipeline')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getPipelineApplication', 'Describes the application that has the connections.', [])
  @ApiOkResponse({ type: SystemApplicationDto, description: 'It names no default connection.' })
  pipeline(): SystemApplicationDto {
    return { name: 'pipeline', artifact: DATA_PIPELINE, configuration: '{}' };
  }

  @Get(DATAPREP)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('getDataprepApplication', 'Describes the application that has the Wrangler routes.')
  @ApiOkResponse({ type: SystemApplicationDto, description: 'The application.' })
  async dataprep(@Param() { namespace }: NamespacePath): Promise<SystemApplicationDto> {
    await this.namespaces.require(namespace);
    return { name: 'dataprep', artifact: WRANGLER_SERVICE, configuration: '{}' };
  }

  @Get(`${DATAPREP}/services/service/status`)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('getDataprepStatus', 'Says that the Wrangler routes are being served.')
  @ApiOkResponse({ type: ServiceStatusDto, description: 'They are, whenever the server answers.' })
  async status(@Param() { namespace }: NamespacePath): Promise<ServiceStatusDto> {
    await this.namespaces.require(namespace);
    return { status: 'RUNNING' };
  }

  @Post(`${DATAPREP}/services/service/start`)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('startDataprep', 'Does nothing, since the Wrangler routes are always served.')
  @ApiOkResponse({ type: ServiceStatusDto, description: 'They are being served.' })
  start(@Param() path: NamespacePath): Promise<ServiceStatusDto> {
    return this.status(path);
  }
}
