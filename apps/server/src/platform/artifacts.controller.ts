import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { NeedsAnyPrivilegeIn, TheCaller } from '../authorization/needs';
import { ApiError } from '../http/api-error';
import { Operation } from '../http/operation';
import { NamespacePath } from '../namespaces/namespace.dto';
import {
  ArtifactDetailDto,
  ArtifactNamePath,
  ArtifactQuery,
  ArtifactVersionPath,
  ExtensionsQuery,
  PluginDetailDto,
  PluginPath,
  PluginPropertyDto,
  PluginSummaryDto,
  PluginTypePath,
} from './artifact.dto';
import { ArtifactDto } from './artifacts';
import { InstalledArtifacts } from './installed-artifacts.service';
import { theProbedNamespace } from './platform-access';

const VERSION = ':artifact/versions/:version';

@ApiTags('platform')
@ApiExtraModels(PluginPropertyDto)
@Controller('v3/namespaces/:namespace/artifacts')
export class InstalledArtifactsController {
  constructor(private readonly installed: InstalledArtifacts) {}

  @Get()
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('listArtifacts', 'Lists the artifacts that a namespace can use.')
  @ApiOkResponse({ type: [ArtifactDto], description: 'The artifacts.' })
  list(
    @Param() { namespace }: NamespacePath,
    @Query() { scope }: ArtifactQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ArtifactDto[]> {
    return this.installed.list(caller, namespace, scope);
  }

  @Get(':artifact')
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('listArtifactVersions', 'Lists the versions of an artifact.')
  @ApiOkResponse({ type: [ArtifactDto], description: 'The versions.' })
  versions(
    @Param() path: ArtifactNamePath,
    @Query() { scope }: ArtifactQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ArtifactDto[]> {
    return this.installed.versionsOf(caller, path, scope);
  }

  @Get(VERSION)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('getArtifact', 'Gives a version of an artifact, with the plugins in it.')
  @ApiOkResponse({ type: ArtifactDetailDto, description: 'The artifact.' })
  detail(
    @Param() path: ArtifactVersionPath,
    @Query() { scope }: ArtifactQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ArtifactDetailDto> {
    return this.installed.detailOf(caller, path, scope);
  }

  @Get(`${VERSION}/extensions`)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('listPluginTypes', 'Lists the types of the plugins that extend an artifact.')
  @ApiOkResponse({ type: [String], description: 'Their names.', example: ['batchsource'] })
  async types(
    @Param() path: ArtifactVersionPath,
    @Query() { scope }: ExtensionsQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<string[]> {
    const plugins = await this.installed.extensionsOf(caller, path, scope);
    return [...new Set(plugins.map(({ type }) => type))].sort();
  }

  @Get(`${VERSION}/extensions/:type`)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('listPlugins', 'Lists the plugins of one type.')
  @ApiOkResponse({ type: [PluginSummaryDto], description: 'The plugins.' })
  async summaries(
    @Param() path: PluginTypePath,
    @Query() { scope }: ExtensionsQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<PluginSummaryDto[]> {
    return (await this.installed.extensionsOf(caller, path, scope))
      .filter(({ type }) => type === path.type)
      .map(({ name, type, description, className, artifact }) => {
        return { name, type, description, className, artifact };
      });
  }

  @Get(`${VERSION}/extensions/:type/plugins/:plugin`)
  @NeedsAnyPrivilegeIn(theProbedNamespace)
  @Operation('getPlugins', 'Describes a plugin and its properties.')
  @ApiOkResponse({ type: [PluginDetailDto], description: 'One for each artifact that has it.' })
  async details(
    @Param() path: PluginPath,
    @Query() { scope }: ExtensionsQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<PluginDetailDto[]> {
    const plugins = await this.installed.extensionsOf(caller, path, scope);
    const found = plugins.filter(({ type, name }) => type === path.type && name === path.plugin);
    if (found.length > 0) return found;
    throw ApiError.notFound(`Plugin named '${path.plugin}' of type '${path.type}' not found.`);
  }
}
