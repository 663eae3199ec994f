import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import {
  Needs,
  NeedsAnyPrivilegeIn,
  TheCaller,
  theInstance,
  theNamespace,
} from '../authorization/needs';
import {
  ApiListResponse,
  type ListDto,
  listOf,
  listV2Of,
  MessageDto,
  messageOf,
} from '../http/envelopes';
import { Operation } from '../http/operation';
import { V1, V2 } from '../http/paths';
import { NamespacePath } from '../namespaces/namespace.dto';
import { DirectiveListDto, PluginArtifactDto, PluginDirectiveDto, UsageDto } from './directive.dto';
import { DirectivesService } from './directives.service';

const ERRORS = [400, 404, 503] as const;

@ApiTags('directives')
@Controller()
export class DirectivesController {
  constructor(private readonly directives: DirectivesService) {}

  @Get(`${V1}/usage`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listUsage', 'Says how each directive and alias is written.', ERRORS)
  @ApiListResponse(UsageDto, 'The directives, and then the aliases.')
  async usage(@Param() { namespace }: NamespacePath): Promise<ListDto<UsageDto>> {
    const { directives, aliases, excluded } = await this.directives.list(namespace);
    const entries = [...directives, ...aliases].map((entry) => ({
      ...entry,
      excluded: excluded.has(entry.directive),
      alias: aliases.includes(entry),
    }));
    return listOf(entries);
  }

  @Get(`${V2}/directives`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listDirectivesV2', 'Says how each directive is written.', ERRORS)
  @ApiOkResponse({ type: DirectiveListDto, description: 'All directives, and no aliases.' })
  async list(@Param() { namespace }: NamespacePath): Promise<DirectiveListDto> {
    return listV2Of((await this.directives.list(namespace)).directives);
  }

  @Get(`${V1}/directives`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listPluginDirectives', "Lists the directives of the operator's plugins.", ERRORS)
  @ApiListResponse(PluginDirectiveDto, 'Those in DROVER_PLUGINS.')
  async plugins(@Param() { namespace }: NamespacePath): Promise<ListDto<PluginDirectiveDto>> {
    return listOf(await this.directives.plugins(namespace));
  }

  @Get(`${V1}/directives/reload`)
  @Needs('WRITE', theInstance)
  @Operation('reloadPlugins', 'Loads the plugins again, on every server.', ERRORS)
  @ApiOkResponse({ type: MessageDto, description: 'What was loaded, and what was refused.' })
  async reload(@Param() { namespace }: NamespacePath): Promise<MessageDto> {
    return messageOf(await this.directives.reload(namespace));
  }

  @Get(`${V1}/artifacts`)
  @NeedsAnyPrivilegeIn(theNamespace)
  @Operation('listPluginArtifacts', 'Lists the artifacts that hold plugin directives.', ERRORS)
  @ApiListResponse(PluginArtifactDto, 'One, if DROVER_PLUGINS has any directive.')
  async artifacts(
    @Param() { namespace }: NamespacePath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ListDto<PluginArtifactDto>> {
    return listOf(await this.directives.artifacts(caller, namespace));
  }
}
