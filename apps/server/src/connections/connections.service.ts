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
import { ConnectionSecrets, type ResolvedConnection } from './connection-secrets.service';

@Injectable()
export class ConnectionsService {
  constructor(
    private readonly database: DataSource,
    private readonly namespaces: NamespacesService,
    private readonly authorization: AuthorizationService,
    private readonly secrets: ConnectionSecrets,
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

  /** For a pipeline, which must take the address from here too if it takes the secrets. */
  async resolve(caller: Caller | undefined, named: ConnectionName): Promise<ResolvedConnection> {
    await this.authorization.enforce(caller, 'READ', entityOfConnection(named));
    return this.secrets.resolve(caller, await this.get(named));
  }

  /** Creates or replaces. Whether its host may be called is asked each time that it is used. */
  async save(
    caller: Caller | undefined,
    named: ConnectionName,
    request: SaveConnectionDto,
  ): Promise<void> {
    const { plugin, secrets } = readPlugin(request.plugin);
    const key = keyOf(named);
    await this.secrets.checkReferences(caller, key.namespace, secrets);
    await this.database.transaction(async (manager) => {
      await this.namespaces.ensure(key.namespace, manager);
      const fresh = { name: named.name, description: request.description ?? '', plugin };
      const row = { ...key, ...fresh, sealedSecrets: await this.secrets.seal(key, new Map()) };
      if (await insertOrLock(manager, Connection, row, ['namespace', 'id']))
        await this.authorization.admitCreator(caller, entityOfConnection(named), manager);

      const stored = await manager.findOneByOrFail(Connection, key);
      if (stored.name !== named.name && !request.overWrite) throw idTaken(stored);
      const isSamePlace = destinationOf(stored.plugin) === destinationOf(plugin);
      const kept = isSamePlace ? await this.secrets.unseal(stored) : [];
      const filled = [...kept, ...secrets].filter(([name]) => secrets.get(name) !== '');
      const sealedSecrets = await this.secrets.seal(key, new Map(filled));
      await manager.update(Connection, key, { ...fresh, sealedSecrets, updatedAt: () => 'now()' });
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
