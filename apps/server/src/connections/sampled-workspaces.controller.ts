import { Body, Controller, Param, Post, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller, theNamespace } from '../authorization/needs';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { theWorkspace } from '../workspaces/workspace-access';
import { WORKSPACE_ID_SCHEMA } from '../workspaces/workspace-v2.dto';
import { SampledWorkspacesService } from './sampled-workspaces.service';
import { ResampleRequestDto, SampleWorkspaceRequestDto } from './source.dto';

@ApiTags('workspaces')
@Controller(`${V2}/workspaces`)
export class SampledWorkspacesController {
  constructor(private readonly sampled: SampledWorkspacesService) {}

  @Post()
  @Needs('WRITE', theNamespace)
  @Operation('sampleIntoWorkspace', 'Samples a connection into a new workspace.', [400, 404, 503])
  @ApiOkResponse({ schema: WORKSPACE_ID_SCHEMA, description: "The workspace's id." })
  async create(
    @Param() { namespace }: NamespacePath,
    @Body() { connection, sampleRequest }: SampleWorkspaceRequestDto,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const id = await this.sampled.create(caller, { namespace, name: connection }, sampleRequest);
    await reply.type('application/json').send(JSON.stringify(id));
  }

  @Post(':id/resample')
  @Needs('WRITE', theWorkspace)
  @Operation('resampleWorkspace', 'Takes new rows, and keeps the directives.', [400, 404, 503])
  @ApiOkResponse({ description: 'The rows are replaced. The body is empty.' })
  async resample(
    @Param() path: WorkspacePath,
    @Body() body: ResampleRequestDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    await this.sampled.resample(caller, path, body.sampleRequest);
  }
}
