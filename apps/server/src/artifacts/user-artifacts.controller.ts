import { Controller, Delete, Param, Post, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import { AuditedAs, Needs, TheCaller, theInstance } from '../authorization/needs';
import { Operation } from '../http/operation';
import { RawBody, wholeBody } from '../http/request-body';
import { ArtifactNamePath, ArtifactVersionPath } from '../platform/artifact.dto';
import { splitList } from '../settings/setting-fields';
import { Settings } from '../settings/settings';
import { ARTIFACT, ARTIFACT_VERSION, keyOf, theArtifact } from './artifact-path.dto';
import { ArtifactsService } from './artifacts.service';

@ApiTags('artifacts')
@Controller()
export class UserArtifactsController {
  constructor(
    private readonly artifacts: ArtifactsService,
    private readonly settings: Settings,
  ) {}

  @Post(ARTIFACT)
  @Needs('ADMIN', theInstance)
  @AuditedAs('addArtifact')
  @Operation('addArtifact', 'Adds a module of directives and stages.', [400, 404, 409, 413, 503])
  @RawBody()
  @ApiConsumes('application/octet-stream')
  @ApiBody({
    description: 'One JavaScript module, as in the plugins folder.',
    schema: { type: 'string', format: 'binary' },
  })
  @ApiHeader({ name: 'Artifact-Version', required: true, description: 'Such as `1.0.0`.' })
  @ApiHeader({ name: 'Artifact-Extends', required: false, description: 'Parents, joined by `/`.' })
  @ApiOkResponse({ description: 'Every server and worker now has it. The body is empty.' })
  async add(
    @Param() { namespace, artifact: name }: ArtifactNamePath,
    @Req() request: FastifyRequest,
  ): Promise<void> {
    const { 'artifact-version': version = '', 'artifact-extends': parents = '' } = request.headers;
    await this.artifacts.add(request.caller, {
      namespace,
      name,
      version: String(version),
      code: await wholeBody(request, this.settings),
      parents: splitList(String(parents), '/'),
      properties: new Map(),
    });
  }

  @Delete(ARTIFACT_VERSION)
  @Needs('ADMIN', theArtifact)
  @AuditedAs('deleteArtifact')
  @Operation('deleteArtifact', 'Deletes one version of an artifact. Runs under way keep it.')
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  remove(
    @Param() path: ArtifactVersionPath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    return this.artifacts.remove(caller, keyOf(path));
  }
}
