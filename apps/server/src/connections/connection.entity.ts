import type { Artifact } from '@drover/runner/connections/connector';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export interface ConnectionPlugin {
  readonly name: string;
  readonly type: string;
  readonly category: string;
  /** None is a secret. */
  readonly properties: Readonly<Record<string, string>>;
  readonly artifact: Artifact;
}

@Entity('connections')
export class Connection {
  @PrimaryColumn('text')
  namespace!: string;

  /** Made from the name, so that either finds the connection. */
  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('json')
  plugin!: ConnectionPlugin;

  /** The properties that are never shown, as `ConnectionSecrets` seals them. */
  @Column('bytea', { name: 'sealed_secrets' })
  sealedSecrets!: Buffer;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'updated_at' })
  updatedAt!: Date;
}

export const CONNECTION_ENTITIES = [Connection];
