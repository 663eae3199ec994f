import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiTags, getSchemaPath } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller, theNamespace } from '../authorization/needs';
import { NamespacePath } from '../namespaces/namespace.dto';
import { NamespacesService } from '../namespaces/namespaces.service';
import { ConnectionFailureDto, ConnectionPath, TestConnectionDto } from './connection.dto';
import { theConnection } from './connection-access';
import { CONN, ConnectionOperation } from './connection-routes';
import { ConnectionsService } from './connections.service';
import {
  BrowseRequestDto,
  BrowseResponseDto,
  SampleRequestDto,
  SampleResponseDto,
  SourceSpecificationDto,
  SpecificationRequestDto,
} from './source.dto';
import { SourcesService } from './sources.service';

const ERRORS = [404, 413, 503] as const;

@ApiTags('connections')
@Controller(CONN)
export class SourcesController {
  constructor(
    private readonly namespaces: NamespacesService,
    private readonly connections: ConnectionsService,
    private readonly sources: SourcesService,
  ) {}

  @Post('test')
  @Needs('WRITE', theNamespace)
  @ConnectionOperation('testConnection', 'Tries a connection, and stores nothing.', ERRORS)
  @ApiExtraModels(ConnectionFailureDto)
  @ApiOkResponse({
    content: {
      'application/json': {
        schema: { type: 'array', items: { $ref: getSchemaPath(ConnectionFailureDto) } },
      },
      '*/*': { schema: { type: 'string', maxLength: 0, example: '' } },
    },
    description: 'What is wrong. If nothing is, the body is empty.',
  })
  async test(
    @Param() { namespace }: NamespacePath,
    @Body() body: TestConnectionDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ConnectionFailureDto[] | undefined> {
    await this.namespaces.require(namespace);
    const failures = await this.sources.test(caller, namespace, body);
    return failures.length > 0 ? failures : undefined;
  }

  @Post(':name/browse')
  @Needs('READ', theConnection)
  @ConnectionOperation('browseConnection', 'Lists what lies at a path.', ERRORS)
  @ApiOkResponse({ type: BrowseResponseDto, description: 'The entities, in order of name.' })
  async browse(
    @Param() path: ConnectionPath,
    @Body() body: BrowseRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<BrowseResponseDto> {
    return this.sources.browse(caller, await this.connections.get(path), body);
  }

  @Post(':name/sample')
  @Needs('READ', theConnection)
  @ConnectionOperation('sampleConnection', 'Gives the first rows at a path.', ERRORS)
  @ApiOkResponse({ type: SampleResponseDto, description: 'The rows and their schema.' })
  async sample(
    @Param() path: ConnectionPath,
    @Body() body: SampleRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SampleResponseDto> {
    const connection = await this.connections.get(path);
    const { stage, schema, rows, warnings } = await this.sources.sample(
      caller,
      connection,
      body,
      true,
    );
    return { detail: { relatedPlugins: [stage] }, schema, sample: rows, warnings };
  }

  @Post(':name/specification')
  @Needs('READ', theConnection)
  @ConnectionOperation('specifyConnection', 'Gives the pipeline stage that reads a path.', ERRORS)
  @ApiOkResponse({ type: SourceSpecificationDto, description: 'The stage, if it was asked for.' })
  async specify(
    @Param() path: ConnectionPath,
    @Body() { pluginName, pluginType, ...request }: SpecificationRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<SourceSpecificationDto> {
    const { stage } = await this.sources.sample(caller, await this.connections.get(path), request);
    const isWanted =
      (pluginName ?? stage.name) === stage.name && (pluginType ?? stage.type) === stage.type;
    return { relatedPlugins: isWanted ? [stage] : [] };
  }
}
