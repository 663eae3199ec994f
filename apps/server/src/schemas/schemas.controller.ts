import { Controller, Delete, Get, Param, Post, Put, Query, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsRule, TheCaller } from '../authorization/needs';
import { ApiError } from '../http/api-error';
import { ApiListResponse, type ListDto, listOf, MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { V1 } from '../http/paths';
import { RawBody, wholeBody } from '../http/request-body';
import { namespaceIdOf, NamespacePath } from '../namespaces/namespace.dto';
import { Settings } from '../settings/settings';
import {
  CreateSchemaQuery,
  SchemaDto,
  SchemaPath,
  SchemaVersionPath,
  UploadedSchemaDto,
} from './schema.dto';
import { theSchema, WRITE_ON_SCHEMA_IN_QUERY } from './schema-access';
import { SchemasService } from './schemas.service';

@ApiTags('schemas')
@Controller(`${V1}/schemas`)
export class SchemasController {
  constructor(
    private readonly schemas: SchemasService,
    private readonly settings: Settings,
  ) {}

  @Put()
  @NeedsRule(WRITE_ON_SCHEMA_IN_QUERY)
  @Operation('createSchema', 'Creates a schema, or changes its description.', [400])
  @ApiOkResponse({ type: MessageDto, description: 'It is there.' })
  async create(
    @Param() { namespace }: NamespacePath,
    @Query() query: CreateSchemaQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<MessageDto> {
    const { id, name, description, type } = query;
    await this.schemas.describe(caller, { namespace, id, name, description, type });
    return messageOf(`Created the schema '${id}'.`);
  }

  @Post(':id')
  @Needs('WRITE', theSchema)
  @Operation('uploadSchemaVersion', 'Adds a version to a schema.', [400, 404, 413])
  @RawBody()
  @ApiConsumes('application/octet-stream')
  @ApiBody({ description: 'The schema itself.', schema: { type: 'string', format: 'binary' } })
  @ApiListResponse(UploadedSchemaDto, 'The new version.')
  async upload(
    @Param() path: SchemaPath,
    @Req() request: FastifyRequest,
  ): Promise<ListDto<UploadedSchemaDto>> {
    const specification = await wholeBody(request, this.settings);
    if (specification.length === 0)
      throw ApiError.badRequest('The body is empty. Send the schema as the body.');
    const version = await this.schemas.addVersion(path, specification);
    return listOf([{ namespace: namespaceIdOf(path.namespace), id: path.id, version }]);
  }

  @Get(':id')
  @Needs('READ', theSchema)
  @Operation('getSchema', 'Gives a schema at its latest version.')
  @ApiListResponse(SchemaDto, 'A list of one.')
  get(@Param() path: SchemaPath): Promise<ListDto<SchemaDto>> {
    return this.show(path);
  }

  @Delete(':id')
  @Needs('ADMIN', theSchema)
  @Operation('deleteSchema', 'Deletes a schema and all its versions.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone.' })
  async remove(@Param() path: SchemaPath): Promise<MessageDto> {
    await this.schemas.remove(await this.schemas.get(path));
    return messageOf(`Deleted the schema '${path.id}'.`);
  }

  @Get(':id/versions')
  @Needs('READ', theSchema)
  @Operation('listSchemaVersions', 'Lists the versions of a schema.')
  @ApiListResponse('integer', 'Their numbers, from the lowest.')
  async listVersions(@Param() path: SchemaPath): Promise<ListDto<number>> {
    return listOf(await this.schemas.versionsOf(await this.schemas.get(path)));
  }

  @Get(':id/versions/:version')
  @Needs('READ', theSchema)
  @Operation('getSchemaVersion', 'Gives a schema at one version.')
  @ApiListResponse(SchemaDto, 'A list of one.')
  getVersion(@Param() path: SchemaVersionPath): Promise<ListDto<SchemaDto>> {
    return this.show(path, path.version);
  }

  @Delete(':id/versions/:version')
  @Needs('ADMIN', theSchema)
  @Operation('deleteSchemaVersion', 'Deletes one version of a schema, if it is there.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone.' })
  async removeVersion(@Param() path: SchemaVersionPath): Promise<MessageDto> {
    await this.schemas.removeVersion(await this.schemas.get(path), path.version);
    return messageOf(`Deleted version ${path.version} of the schema '${path.id}'.`);
  }

  private async show(path: SchemaPath, version?: number): Promise<ListDto<SchemaDto>> {
    const schema = await this.schemas.get(path);
    const shown = await this.schemas.findVersion(schema, version);
    const { namespace, id, name, description, type } = schema;
    return listOf([
      {
        namespace: namespaceIdOf(namespace),
        id,
        name,
        description,
        type,
        versions: await this.schemas.versionsOf(schema),
        specification: shown?.specification.toString('hex'),
        current: shown?.version,
      },
    ]);
  }
}
