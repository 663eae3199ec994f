import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';

import { MessageDto, messageOf } from '../http/envelopes';
import { Operation } from '../http/operation';
import { NamespaceDto, namespaceDtoOf, NamespacePath, PutNamespaceDto } from './namespace.dto';
import { NamespacesService } from './namespaces.service';

@ApiTags('namespaces')
@Controller('v3/namespaces')
export class NamespacesController {
  constructor(private readonly namespaces: NamespacesService) {}

  @Get()
  @Operation('listNamespaces', 'Lists the namespaces.', [])
  @ApiOkResponse({ type: [NamespaceDto], description: 'All but `system`, by name.' })
  async list(): Promise<NamespaceDto[]> {
    return (await this.namespaces.list()).map(namespaceDtoOf);
  }

  @Get(':namespace')
  @Operation('getNamespace', 'Gives a namespace.')
  @ApiOkResponse({ type: NamespaceDto, description: 'The namespace.' })
  async get(@Param() { namespace }: NamespacePath): Promise<NamespaceDto> {
    return namespaceDtoOf(await this.namespaces.get(namespace));
  }

  @Put(':namespace')
  @Operation('createNamespace', 'Creates a namespace, or changes its description.', [400])
  @ApiBody({ type: PutNamespaceDto, required: false })
  @ApiOkResponse({ type: MessageDto, description: 'It is there.' })
  async put(
    @Param() { namespace }: NamespacePath,
    @Body() body: PutNamespaceDto,
  ): Promise<MessageDto> {
    await this.namespaces.put(namespace, body.description ?? undefined);
    return messageOf(`The namespace '${namespace}' is there.`);
  }

  @Delete(':namespace')
  @Operation('deleteNamespace', 'Deletes a namespace and all that it holds.')
  @ApiOkResponse({ type: MessageDto, description: 'It is gone; `default` is only emptied.' })
  async remove(@Param() { namespace }: NamespacePath): Promise<MessageDto> {
    await this.namespaces.remove(namespace);
    return messageOf(`Deleted everything in the namespace '${namespace}'.`);
  }
}
