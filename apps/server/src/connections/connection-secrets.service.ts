import { connectorNamed } from '@drover/runner/connections/all-connectors';
import { ConnectionError } from '@drover/runner/connections/connection-error';
import type { Properties } from '@drover/runner/connections/connector';
import { splitSecrets } from '@drover/runner/connections/secrets';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import type { Identity } from '../secrets/keys/cipher';
import { Sealer } from '../secrets/sealer.service';
import { SecretsService } from '../secrets/secrets.service';
import type { Connection } from './connection.entity';

type ConnectionKey = Pick<Connection, 'namespace' | 'id'>;

/** A connection that is ready for use. No response or log may get it. */
export interface ResolvedConnection {
  readonly connector: string;
  /** With the secrets. */
  readonly properties: Properties;
  /** The values to keep out of messages. */
  readonly secrets: readonly string[];
}

/** Only as the whole value, since a password may hold any characters. */
const SECURE_MACRO = /^\$\{secure\(([^(){}]{1,255})\)\}$/;

/** A connection's secret properties. They are sealed in its row, out of the secure store's reach. */
@Injectable()
export class ConnectionSecrets {
  constructor(
    private readonly sealer: Sealer,
    private readonly secrets: SecretsService,
  ) {}

  seal(key: ConnectionKey, secrets: Properties): Promise<Buffer> {
    return this.sealer.seal(identityOf(key), Buffer.from(JSON.stringify([...secrets])));
  }

  async unseal(connection: Connection): Promise<Properties> {
    const plain = await this.sealer.unseal(identityOf(connection), connection.sealedSecrets);
    return new Map(JSON.parse(plain.toString()) as [string, string][]);
  }

  /** The caller's privilege on the connection itself is not checked here. */
  async resolve(caller: Caller | undefined, connection: Connection): Promise<ResolvedConnection> {
    const { namespace, plugin } = connection;
    const secrets = await this.expand(caller, namespace, await this.unseal(connection));
    const properties = new Map([...Object.entries(plugin.properties), ...secrets]);
    return { connector: plugin.name, properties, secrets: [...secrets.values()] };
  }

  /** For a connection that is not stored. One that is not valid is left for its test to explain. */
  async expandSent(
    caller: Caller | undefined,
    namespace: string,
    connector: string,
    sent: Properties,
  ): Promise<Properties> {
    try {
      const { open, secrets } = splitSecrets(connectorNamed(connector), sent);
      return new Map([...open, ...(await this.expand(caller, namespace, secrets))]);
    } catch (error) {
      if (error instanceof ConnectionError) return sent;
      throw error;
    }
  }

  /** Or else a caller could aim a secret at their own server, for the next user to send. */
  async checkReferences(
    caller: Caller | undefined,
    namespace: string,
    secrets: Properties,
  ): Promise<void> {
    for (const [, name] of referencesIn(secrets))
      await this.secrets.checkRead(caller, { namespace, name });
  }

  /** Puts the secure store's value in the place of each `${secure(name)}`. */
  private async expand(
    caller: Caller | undefined,
    namespace: string,
    secrets: Properties,
  ): Promise<Properties> {
    const expanded = new Map(secrets);
    for (const [property, name] of referencesIn(secrets))
      expanded.set(property, await this.secrets.read(caller, { namespace, name }));
    return expanded;
  }
}

function referencesIn(secrets: Properties): [property: string, name: string][] {
  return [...secrets].flatMap(([property, value]) => {
    const match = SECURE_MACRO.exec(value);
    return match ? [[property, match[1].trim()]] : [];
  });
}

function identityOf({ namespace, id }: ConnectionKey): Identity {
  return ['connection', namespace, id];
}
