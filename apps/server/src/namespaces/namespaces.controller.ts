import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsOnlyToken, TheCaller, theNamespace } from '../authorization/needs';
import { MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { NamespaceDto, namespaceDtoOf, NamespacePath, PutNamespaceDto } from './namespace.dto';
import { NamespacesService } from './namespaces.service';

@ApiTags('namespaces')
@Controller('v3/namespaces')
export class NamespacesController {
  constructor(private readonly namespaces: NamespacesService) {}

  @Get()
  @NeedsOnlyToken()
  @Operation('listNamespaces', 'Lists the namespaces in which the caller holds a privilege.', [])
  @ApiOkResponse({ type: [NamespaceDto], description: 'All but `system`, by name.' })
  async list(@TheCaller() caller: Caller | undefined): Promise<NamespaceDto[]> {
    return (await this.namespaces.list(caller)).map(namespaceDtoOf);
  }

  @Get(':namespace')
  @Needs('READ', theNamespace)
  @Operation('getNamespace', 'Gives a namespace.')
  @ApiOkResponse({ type: NamespaceDto, description: 'The namespace.' })
  async get(@Param() { namespace }: NamespacePath): Promise<NamespaceDto> {
    return namespaceDtoOf(await this.namespaces.get(namespace));
  }

  @Put(':namespace')
  @Needs('ADMIN', theNamespace)
  @Operation('createNamespace', 'Creates a namespace, or changes its description.', [400])
  @ApiBody({ type: PutNamespaceDto, required: false })
  @ApiOkResponse({ type: MessageDto, description: 'It is there.' })
  async put(
    @Param() { namespace }: NamespacePath,
    @Body() body: PutNamespaceDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<MessageDto> {
    await this.namespaces.put(caller, namespace, body.description ?? undefined);
    return messageOf(`The namespace '${namespace}' is there.`);
  }

  @Delete(':namespace')
  @Needs('ADMIN', theNamespace)
  @Operation('deleteNamespace', 'Deletes a namespace and all that it holds.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone; `default` is only emptied.' })
  async remove(@Param() { namespace }: NamespacePath): Promise<MessageDto> {
    await this.namespaces.remove(namespace);
    return messageOf(`Deleted everything in the namespace '${namespace}'.`);
  }
}
