import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';

import type { Caller } from '../authentication/caller';
import { Needs, NeedsAnyPrivilegeIn, TheCaller, theNamespace } from '../authorization/needs';
import { NamespacePath } from '../namespaces/namespace.dto';
import {
  ConnectionDto,
  connectionDtoOf,
  ConnectionPath,
  SaveConnectionDto,
} from './connection.dto';
import { theConnection } from './connection-access';
import { CONN, ConnectionOperation } from './connection-routes';
import { ConnectionsService } from './connections.service';

@ApiTags('connections')
@Controller(CONN)
export class ConnectionsController {
  constructor(private readonly connections: ConnectionsService) {}

  @Get()
  @NeedsAnyPrivilegeIn(theNamespace)
  @ConnectionOperation('listConnections', 'Lists the connections, without their secrets.', [404])
  @ApiOkResponse({ type: [ConnectionDto], description: 'The connections, in order of id.' })
  async list(
    @Param() { namespace }: NamespacePath,
    @TheCaller() caller: Caller | undefined,
  ): Promise<ConnectionDto[]> {
    return (await this.connections.list(caller, namespace)).map(connectionDtoOf);
  }

  @Get(':name')
  @Needs('READ', theConnection)
  @ConnectionOperation('getConnection', 'Gives a connection, without its secrets.', [404])
  @ApiOkResponse({ type: ConnectionDto, description: 'The connection.' })
  async get(@Param() path: ConnectionPath): Promise<ConnectionDto> {
    return connectionDtoOf(await this.connections.get(path));
  }

  @Put(':name')
  @Needs('WRITE', theConnection)
  @ConnectionOperation('saveConnection', 'Creates or replaces a connection.', [409, 413])
  @ApiOkResponse({ description: 'It is stored. The body is empty.' })
  async save(
    @Param() path: ConnectionPath,
    @Body() body: SaveConnectionDto,
    @TheCaller() caller: Caller | undefined,
  ): Promise<void> {
    await this.connections.save(caller, path, body);
  }

  @Delete(':name')
  @Needs('ADMIN', theConnection)
  @ConnectionOperation('deleteConnection', 'Deletes a connection. Its workspaces stay.', [404])
  @ApiOkResponse({ description: 'It is gone. The body is empty.' })
  async remove(@Param() path: ConnectionPath): Promise<void> {
    await this.connections.remove(path);
  }
}
