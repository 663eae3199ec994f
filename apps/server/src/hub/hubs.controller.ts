import { headersOfFile, HubList } from '@drover/hub';
import { Controller, Get, Param, Query, Req, Res, UseFilters } from '@nestjs/common';
import { ApiOkResponse, ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { NeedsAnyPrivilegeIn, theInstance } from '../authorization/needs';
import { Operation } from '../http/operation';
import {
  HubDto,
  HubPackageDetailDto,
  HubPackageDto,
  HubQuery,
  HubsQuery,
  PackagePath,
  PackagesQuery,
} from './hub.dto';
import { HubErrorFilter } from './hub-error.filter';
import { HubsService } from './hubs.service';

@ApiTags('hub')
@Controller('api')
@UseFilters(HubErrorFilter)
export class HubsController {
  constructor(
    private readonly list: HubList,
    private readonly hubs: HubsService,
  ) {}

  @Get('hubs')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('listHubs', 'Lists the hubs, each with its name and any fault of its own.', [400])
  @ApiOkResponse({ type: [HubDto], description: 'The hubs, the default one first.' })
  async statuses(@Query() { contact = true }: HubsQuery): Promise<HubDto[]> {
    return contact ? this.list.statuses() : this.list.outlines();
  }

  @Get('hubs/packages')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('listHubPackages', "Searches a hub's compatible packages.", [400, 502])
  @ApiOkResponse({ type: [HubPackageDto], description: 'The packages, by label.' })
  packages(@Query() query: PackagesQuery): Promise<HubPackageDto[]> {
    return this.hubs.packages(query);
  }

  @Get('hubs/packages/:name/:version')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getHubPackage', 'Tells what installing a package would do.', [400, 404, 502])
  @ApiOkResponse({ type: HubPackageDetailDto, description: 'From its verified spec.' })
  describe(
    @Param() id: PackagePath,
    @Query() { marketHost }: HubQuery,
  ): Promise<HubPackageDetailDto> {
    return this.hubs.describe(marketHost, id);
  }

  @Get('hub/*')
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getHubFile', "Gives one of a hub's files, unverified.", [400, 404, 502])
  @ApiParam({
    name: 'path',
    description: 'Its path in the hub, which may have slashes.',
    schema: { type: 'string', example: 'packages.json' },
  })
  @ApiOkResponse({
    description: 'The file, under a type and a policy with which it cannot run script.',
    content: { '*/*': { schema: { type: 'string', format: 'binary' } } },
  })
  async file(
    @Query() { marketHost }: HubQuery,
    @Req() { params: { '*': path } }: FastifyRequest<{ Params: { '*': string } }>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const bytes = await this.hubs.file(marketHost, path);
    await reply.headers(headersOfFile(path, bytes)).send(bytes);
  }
}
