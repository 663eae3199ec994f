import { isUtf8 } from 'node:buffer';

import { Controller, Delete, Get, Param, Put, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, TheCaller } from '../authorization/needs';
import { ApiError } from '../http/api-error';
import { JsonBody, readTextMap, TEXT_MAP } from '../http/json-body';
import { Operation } from '../http/operation';
import { RawBody, wholeBody } from '../http/request-body';
import { ArtifactQuery, ArtifactVersionPath } from '../platform/artifact.dto';
import { splitList } from '../settings/setting-fields';
import { Settings } from '../settings/settings';
import {
  ARTIFACT_VERSION,
  ArtifactPropertyPath,
  keyOf,
  PropertiesQuery,
  theArtifact,
} from './artifact-path.dto';
import { ArtifactPropertiesService } from './artifact-properties.service';

const PROPERTIES = { ...TEXT_MAP, example: { owner: 'sales' } };
const VALUE = { type: 'string', example: 'sales' } as const;
const EMPTY = { description: 'The body is empty.' };

@ApiTags('artifacts')
@Controller(`${ARTIFACT_VERSION}/properties`)
export class ArtifactPropertiesController {
  constructor(
    private readonly properties: ArtifactPropertiesService,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Needs('READ', theArtifact)
  @Operation('getArtifactProperties', "Gives an artifact's properties.")
  @ApiOkResponse({ schema: PROPERTIES, description: 'The properties.' })
  async getAll(
    @Param() path: ArtifactVersionPath,
    @Query() { keys, scope }: PropertiesQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<object> {
    const wanted = keys ? splitList(keys, ',') : undefined;
    const all = [...(await this.properties.get(caller, path, scope))];
    return Object.fromEntries(all.filter(([key]) => wanted?.includes(key) ?? true));
  }

  @Put()
  @Needs('ADMIN', theArtifact)
  @Operation('setArtifactProperties', "Replaces all of an artifact's properties.")
  @ApiBody({ schema: PROPERTIES, description: 'The properties.' })
  @ApiOkResponse(EMPTY)
  replace(@Param() path: ArtifactVersionPath, @JsonBody() body: unknown): Promise<void> {
    return this.properties.replace(keyOf(path), readTextMap(body));
  }

  @Delete()
  @Needs('ADMIN', theArtifact)
  @Operation('deleteArtifactProperties', "Deletes all of an artifact's properties.")
  @ApiOkResponse(EMPTY)
  clear(@Param() path: ArtifactVersionPath): Promise<void> {
    return this.properties.replace(keyOf(path), new Map());
  }

  @Get(':property')
  @Needs('READ', theArtifact)
  @Operation('getArtifactProperty', "Gives one of an artifact's properties.")
  @ApiOkResponse({ content: { 'text/plain': { schema: VALUE } }, description: 'Its value.' })
  async get(
    @Param() path: ArtifactPropertyPath,
    @Query() { scope }: ArtifactQuery,
    @TheCaller() caller: Caller | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const value = (await this.properties.get(caller, path, scope)).get(path.property);
    if (value === undefined)
      throw ApiError.notFound(
        `The artifact '${path.artifact}' has no property '${path.property}'.`,
      );
    await reply
      .type('text/plain; charset=utf-8')
      .header('x-content-type-options', 'nosniff')
      .send(value);
  }

  @Put(':property')
  @Needs('ADMIN', theArtifact)
  @Operation('setArtifactProperty', "Sets one of an artifact's properties.")
  @RawBody()
  @ApiConsumes('application/octet-stream')
  @ApiBody({ schema: { ...VALUE, format: 'binary' }, description: 'Its value, as UTF-8.' })
  @ApiOkResponse(EMPTY)
  async set(@Param() path: ArtifactPropertyPath, @Req() request: FastifyRequest): Promise<void> {
    const value = await wholeBody(request, this.settings);
    if (!isUtf8(value)) throw ApiError.badRequest('The value is not valid UTF-8.');
    await this.properties.set(keyOf(path), path.property, value.toString());
  }

  @Delete(':property')
  @Needs('ADMIN', theArtifact)
  @Operation('deleteArtifactProperty', "Deletes one of an artifact's properties, if it is there.")
  @ApiOkResponse(EMPTY)
  remove(@Param() path: ArtifactPropertyPath): Promise<void> {
    return this.properties.remove(keyOf(path), path.property);
  }
}
