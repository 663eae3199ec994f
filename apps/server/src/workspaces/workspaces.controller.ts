import { Controller, Delete, Get, Param, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiOkResponse, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import {
  Needs,
  NeedsAnyPrivilegeIn,
  NeedsRule,
  TheCaller,
  theNamespace,
} from '../authorization/needs';
import { BlobsService } from '../blobs/blobs.service';
import { downloadHeaders } from '../http/download-headers';
import { ApiListResponse, type ListDto, listOf, MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V1 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { Settings } from '../settings/settings';
import { readFileName, readUpload, UploadBody } from './read-upload-headers';
import { BODY_COLUMN } from './upload';
import {
  CreateWorkspaceQuery,
  DEFAULT_SCOPE,
  GroupQuery,
  ScopeQuery,
  stateOf,
  UploadedWorkspaceDto,
  uploadPropertiesOf,
  WorkspaceNameDto,
  WorkspacePath,
  WorkspaceStateDto,
} from './workspace.dto';
import { idOfFile, theWorkspace, WRITE_ON_UPLOADED_FILE } from './workspace-access';
import { WorkspacesService } from './workspaces.service';

@ApiTags('workspaces')
@Controller(`${V1}/workspaces`)
export class WorkspacesController {
  constructor(
    private readonly workspaces: WorkspacesService,
    private readonly blobs: BlobsService,
    private readonly settings: Settings,
  ) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listWorkspaces', 'Lists the workspaces of a scope.')
  @ApiListResponse(WorkspaceNameDto, 'The workspaces, by id.')
  async list(
    @Param() path: NamespacePath,
    @Query() query: ScopeQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ListDto<WorkspaceNameDto>> {
    return listOf(await this.workspaces.list(caller, path.namespace, query.scope ?? DEFAULT_SCOPE));
  }

  @Post()
  @NeedsRule(WRITE_ON_UPLOADED_FILE)
  @Operation('uploadFile', 'Stores a file in the workspace that its name picks.', [400, 413])
  @UploadBody()
  @ApiHeader({ name: 'file', required: true, description: "The file's name." })
  @ApiListResponse(UploadedWorkspaceDto, 'The workspace.')
  async uploadFile(
    @Param() { namespace }: NamespacePath,
    @Req() request: FastifyRequest,
  ): Promise<ListDto<UploadedWorkspaceDto>> {
    const name = readFileName(request.headers);
    const { description, bytes } = readUpload(request, BODY_COLUMN, this.settings);
    const id = idOfFile(name);
    await this.workspaces.store(request.caller, { namespace, id }, { name, description, bytes });
    return listOf([{ id, name, ...uploadPropertiesOf(description), sampler: 'none' }]);
  }

  @Delete()
  @Needs('WRITE', theNamespace)
  @Operation('deleteWorkspaceGroup', 'Deletes every workspace of a scope.')
  @ApiOkResponse({ type: MessageDto, description: 'They are gone.' })
  async removeGroup(
    @Param() path: NamespacePath,
    @Query() { group }: GroupQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<MessageDto> {
    const count = await this.workspaces.removeScope(caller, path.namespace, group);
    return messageOf(`Deleted ${count} of the workspaces of scope '${group}'.`);
  }

  @Put(':id')
  @Needs('WRITE', theWorkspace)
  @Operation('createWorkspace', 'Creates a workspace, or changes its name and scope.', [400])
  @ApiOkResponse({ type: MessageDto, description: 'It is there.' })
  async create(
    @Param() path: WorkspacePath,
    @Query() query: CreateWorkspaceQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<MessageDto> {
    await this.workspaces.describe(
      caller,
      path,
      query.name ?? path.id,
      query.scope ?? DEFAULT_SCOPE,
    );
    return messageOf(`Created the workspace '${path.id}'.`);
  }

  @Get(':id')
  @Needs('READ', theWorkspace)
  @Operation('getWorkspace', 'Gives the last request that succeeded on a workspace.')
  @ApiListResponse(WorkspaceStateDto, 'A list of one.')
  async get(@Param() path: WorkspacePath): Promise<ListDto<WorkspaceStateDto>> {
    return listOf([stateOf(await this.workspaces.get(path))]);
  }

  @Delete(':id')
  @Needs('ADMIN', theWorkspace)
  @Operation('deleteWorkspace', 'Deletes a workspace and its data, if it is there.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone.' })
  async remove(@Param() { namespace, id }: WorkspacePath): Promise<MessageDto> {
    await this.workspaces.remove({ namespace, id });
    return messageOf(`Deleted the workspace '${id}'.`);
  }

  @Post(':id/upload')
  @Needs('WRITE', theWorkspace)
  @Operation(
    'uploadToWorkspace',
    'Replaces the data of a workspace, creating it if need be.',
    [400, 413],
  )
  @UploadBody()
  @ApiOkResponse({ type: MessageDto, description: 'The whole file is stored.' })
  async upload(@Param() path: WorkspacePath, @Req() request: FastifyRequest): Promise<MessageDto> {
    const upload = readUpload(request, path.id, this.settings);
    await this.workspaces.store(request.caller, path, { name: path.id, ...upload });
    return messageOf(`Uploaded the file to the workspace '${path.id}'.`);
  }

  @Get(':id/download')
  @Needs('READ', theWorkspace)
  @Operation('downloadUpload', 'Gives back the bytes that were uploaded.')
  @ApiProduces('application/octet-stream')
  @ApiOkResponse({ description: 'The file.', schema: { type: 'string', format: 'binary' } })
  async download(@Param() path: WorkspacePath, @Res() reply: FastifyReply): Promise<void> {
    const { name, upload } = await this.workspaces.getFilled(path);
    await reply
      .headers(downloadHeaders(name, 'application/octet-stream'))
      .header('content-length', upload.blob.size)
      .send(this.blobs.stream(upload.blob));
  }
}
