import { randomUUID } from 'node:crypto';

import { Body, Controller, Delete, Get, Param, Post, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsAnyPrivilegeIn, TheCaller, theNamespace } from '../authorization/needs';
import { listV2Of } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { Settings } from '../settings/settings';
import { readFileName, readUpload, UploadBody } from './read-upload-headers';
import { BODY_COLUMN } from './upload';
import { WorkspacePath } from './workspace.dto';
import { theWorkspace } from './workspace-access';
import {
  UpdateWorkspaceDto,
  WORKSPACE_ID_SCHEMA,
  WorkspaceDto,
  workspaceDtoOf,
  WorkspaceListDto,
} from './workspace-v2.dto';
import { noSuchWorkspace, WorkspacesService } from './workspaces.service';

@ApiTags('workspaces')
@Controller(`${V2}/workspaces`)
export class WorkspacesV2Controller {
  constructor(
    private readonly workspaces: WorkspacesService,
    private readonly settings: Settings,
  ) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listWorkspacesV2', 'Lists the workspaces of every scope.')
  @ApiOkResponse({ type: WorkspaceListDto, description: 'The workspaces, oldest first.' })
  async list(
    @Param() { namespace }: NamespacePath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<WorkspaceListDto> {
    return listV2Of((await this.workspaces.listAll(caller, namespace)).map(workspaceDtoOf));
  }

  @Post('upload')
  @Needs('WRITE', theNamespace)
  @Operation('uploadFileV2', 'Stores a file in a new workspace.', [400, 413])
  @UploadBody()
  @ApiHeader({ name: 'file', required: true, description: "The file's name." })
  @ApiOkResponse({ schema: WORKSPACE_ID_SCHEMA, description: "The workspace's id." })
  async upload(
    @Param() { namespace }: NamespacePath,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const name = readFileName(request.headers);
    const upload = readUpload(request, BODY_COLUMN, this.settings);
    const id = randomUUID();
    await this.workspaces.store(request.caller, { namespace, id }, { name, ...upload });
    await reply.type('application/json').send(JSON.stringify(id));
  }

  @Get(':id')
  @Needs('READ', theWorkspace)
  @Operation('getWorkspaceV2', 'Gives a workspace, with its directives.')
  @ApiOkResponse({ type: WorkspaceDto, description: 'The workspace.' })
  async get(@Param() path: WorkspacePath): Promise<WorkspaceDto> {
    return workspaceDtoOf(await this.workspaces.get(path));
  }

  @Post(':id')
  @Needs('WRITE', theWorkspace)
  @Operation('updateWorkspaceV2', 'Replaces the directives and insights, and runs nothing.')
  @ApiOkResponse({ description: 'They are stored. The body is empty.' })
  async update(@Param() path: WorkspacePath, @Body() body: UpdateWorkspaceDto): Promise<void> {
    await this.workspaces.get(path);
    await this.workspaces.update(path, {
      directives: body.directives ?? [],
      insights: body.insights ?? {},
    });
  }

  @Delete(':id')
  @Needs('ADMIN', theWorkspace)
  @Operation('deleteWorkspaceV2', 'Deletes a workspace and its data.')
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  async remove(@Param() path: WorkspacePath): Promise<void> {
    if (!(await this.workspaces.remove(path))) throw noSuchWorkspace(path);
  }
}
