import { connectorNamed } from '@drover/runner/connections/all-connectors';
import type { Properties } from '@drover/runner/connections/connector';
import { splitSecrets } from '@drover/runner/connections/secrets';
import { HttpStatus, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { insertOrLock } from '../database/insert-or-lock';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import { CONNECTOR_TYPE, propertiesOf, type SaveConnectionDto } from './connection.dto';
import { Connection, type ConnectionPlugin } from './connection.entity';
import { type ConnectionName, entityOfConnection, keyOf } from './connection-access';
import { apiErrorOf, refusalOf } from './connection-refusal';

@Injectable()
export class ConnectionsService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
  ) {}

  async list(caller: Caller | undefined, namespace: string): Promise<Connection[]> {
    await this.namespaces.require(namespace);
    const found = await this.database.manager.find(Connection, {
      where: { namespace },
      order: { id: 'ASC' },
    });
    return this.authorization.filter(caller, found, entityOfConnection);
  }

  async get(named: ConnectionName): Promise<Connection> {
    const connection = await this.database.manager.findOneBy(Connection, keyOf(named));
    if (connection) return connection;
    throw noSuchConnection(named);
  }

  /** Creates or replaces. Whether its host may be called is asked each time that it is used. */
  async save(
    caller: Caller | undefined,
    named: ConnectionName,
    request: SaveConnectionDto,
  ): Promise<void> {
    const { plugin, secrets } = readPlugin(request.plugin);
    const key = keyOf(named);
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(key.namespace, manager);
      const fresh = { name: named.name, description: request.description ?? '', plugin };
      if (
        await insertOrLock(manager, Connection, { ...key, ...fresh, secrets: {} }, [
          'namespace',
          'id',
        ])
      )
        await this.authorization.admitCreator(caller, entityOfConnection(named), manager);

      const stored = await manager.findOneByOrFail(Connection, key);
      if (stored.name !== named.name && !request.overWrite) throw idTaken(stored);
      const kept = destinationOf(stored.plugin) === destinationOf(plugin) ? stored.secrets : {};
      const filled = [...Object.entries(kept), ...secrets].filter(
        ([name]) => secrets.get(name) !== '',
      );
      const changes = { ...fresh, secrets: Object.fromEntries(filled), updatedAt: () => 'now()' };
      await manager.update(Connection, key, changes);
    });
  }

  async remove(named: ConnectionName): Promise<void> {
    await this.database.transaction(async (manager) => {
      const { affected } = await manager.delete(Connection, keyOf(named));
      if (affected === 0) throw noSuchConnection(named);
      await this.authorization.forget([entityOfConnection(named)], manager);
    });
  }
}

function readPlugin(sent: SaveConnectionDto['plugin']): {
  plugin: ConnectionPlugin;
  secrets: Properties;
} {
  try {
    const connector = connectorNamed(sent.name);
    const { open, secrets } = splitSecrets(connector, propertiesOf(sent.properties));
    connector.configure(new Map([...open, ...secrets]));
    const { name, category, artifact } = connector;
    const properties = Object.fromEntries(open);
    return { plugin: { name, type: CONNECTOR_TYPE, category, properties, artifact }, secrets };
  } catch (error) {
    throw apiErrorOf(refusalOf(error));
  }
}

/** Whoever could point a stored secret at another server could read it there. */
function destinationOf({ name, properties }: ConnectionPlugin): string {
  const { destination = '' } = connectorNamed(name).configure(propertiesOf(properties));
  return `${name} ${destination}`;
}

function noSuchConnection({ namespace, name }: ConnectionName): ApiError {
  return ApiError.notFound(
    `There is no connection '${name}' in namespace '${namespace}'. Create it with a PUT.`,
  );
}

function idTaken({ name, id }: Connection): ApiError {
  const cure = 'Choose another name, or set overWrite to replace it.';
  const message = `The connection '${name}' already has the id '${id}'. ${cure}`;
  return new ApiError(HttpStatus.CONFLICT, message);
}
