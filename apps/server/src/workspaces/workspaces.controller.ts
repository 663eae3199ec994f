import { createHash } from 'node:crypto';

import { Controller, Delete, Get, Param, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiOkResponse, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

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
  @Operation('listWorkspaces', 'Lists the workspaces of a scope.')
  @ApiListResponse(WorkspaceNameDto, 'The workspaces, by id.')
  async list(
    @Param() path: NamespacePath,
    @Query() query: ScopeQuery,
  ): Promise<ListDto<WorkspaceNameDto>> {
    return listOf(await this.workspaces.list(path.namespace, query.scope ?? DEFAULT_SCOPE));
  }

  @Post()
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
    // As in CDAP, so that the same name again replaces the data and keeps the recipe.
    const id = createHash('md5').update(name).digest('hex');
    await this.workspaces.store({ namespace, id }, { name, description, bytes });
    return listOf([{ id, name, ...uploadPropertiesOf(description), sampler: 'none' }]);
  }

  @Delete()
  @Operation('deleteWorkspaceGroup', 'Deletes every workspace of a scope.')
  @ApiOkResponse({ type: MessageDto, description: 'They are gone.' })
  async removeGroup(
    @Param() path: NamespacePath,
    @Query() { group }: GroupQuery,
  ): Promise<MessageDto> {
    const count = await this.workspaces.remove(path.namespace, { scope: group });
    return messageOf(`Deleted ${count} of the workspaces of scope '${group}'.`);
  }

  @Put(':id')
  @Operation('createWorkspace', 'Creates a workspace, or changes its name and scope.', [400])
  @ApiOkResponse({ type: MessageDto, description: 'It is there.' })
  async create(
    @Param() path: WorkspacePath,
    @Query() query: CreateWorkspaceQuery,
  ): Promise<MessageDto> {
    await this.workspaces.describe(path, query.name ?? path.id, query.scope ?? DEFAULT_SCOPE);
    return messageOf(`Created the workspace '${path.id}'.`);
  }

  @Get(':id')
  @Operation('getWorkspace', 'Gives the last request that succeeded on a workspace.')
  @ApiListResponse(WorkspaceStateDto, 'A list of one.')
  async get(@Param() path: WorkspacePath): Promise<ListDto<WorkspaceStateDto>> {
    return listOf([stateOf(await this.workspaces.get(path))]);
  }

  @Delete(':id')
  @Operation('deleteWorkspace', 'Deletes a workspace and its data, if it is there.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone.' })
  async remove(@Param() { namespace, id }: WorkspacePath): Promise<MessageDto> {
    await this.workspaces.remove(namespace, { id });
    return messageOf(`Deleted the workspace '${id}'.`);
  }

  @Post(':id/upload')
  @Operation(
    'uploadToWorkspace',
    'Replaces the data of a workspace, creating it if need be.',
    [400, 413],
  )
  @UploadBody()
  @ApiOkResponse({ type: MessageDto, description: 'The whole file is stored.' })
  async upload(@Param() path: WorkspacePath, @Req() request: FastifyRequest): Promise<MessageDto> {
    const upload = readUpload(request, path.id, this.settings);
    await this.workspaces.store(path, { name: path.id, ...upload });
    return messageOf(`Uploaded the file to the workspace '${path.id}'.`);
  }

  @Get(':id/download')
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
