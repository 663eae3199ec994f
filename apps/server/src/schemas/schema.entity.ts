import type { SchemaType } from '@drover/engine';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('schemas')
export class Schema {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('text')
  type!: SchemaType;

  /** The highest number given out, so that a deleted version's is never used again. */
  @Column('integer', { name: 'last_version' })
  lastVersion!: number;
}

@Entity('schema_versions')
export class SchemaVersion {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text', { name: 'schema_id' })
  schemaId!: string;

  @PrimaryColumn('integer')
  version!: number;

  @Column('bytea')
  specification!: Buffer;
}

export type SchemaKey = Pick<Schema, 'namespace' | 'id'>;
