import { Body, Controller, Get, Post, Req } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { Needs, NeedsAnyPrivilegeIn, theInstance } from '../authorization/needs';
import { ApiError } from '../http/api-error';
import { ApiListResponse, type ListDto, listOf, MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { ConfigDto } from './config.dto';
import { DirectiveConfigService } from './directive-config.service';
import { DirectivesService } from './directives.service';

@ApiTags('directives')
@Controller('api/config')
export class ConfigController {
  constructor(
    private readonly config: DirectiveConfigService,
    private readonly directives: DirectivesService,
  ) {}

  @Get()
  @NeedsAnyPrivilegeIn(theInstance)
  @Operation('getConfig', 'Gives the exclusions and aliases of directives.', [])
  @ApiListResponse(ConfigDto, 'A list of one.')
  async get(): Promise<ListDto<ConfigDto>> {
    const { exclusions, aliases } = (await this.config.get()).rules;
    return listOf([{ exclusions, aliases: Object.fromEntries(aliases) }]);
  }

  @Post()
  @Needs('ADMIN', theInstance)
  @Operation('setConfig', 'Replaces the exclusions and aliases, for all namespaces.', [400, 503])
  @ApiOkResponse({ type: MessageDto, description: 'They hold from now on.' })
  async set(@Body() body: ConfigDto, @Req() request: FastifyRequest): Promise<MessageDto> {
    if (!request.body)
      throw ApiError.badRequest('The body is empty. To clear the config, send {}.');
    const unknown = await this.directives.configure({
      exclusions: body.exclusions ?? [],
      aliases: Object.entries(body.aliases ?? {}),
    });
    const note = unknown.length > 0 ? ` No directive has these names: ${unknown.join(', ')}.` : '';
    return messageOf(`Updated the config.${note}`);
  }
}
