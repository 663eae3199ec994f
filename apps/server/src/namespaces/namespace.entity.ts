import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Deleting it only empties it. */
export const DEFAULT_NAMESPACE = 'default';
/** Where CDAP keeps its own applications. It is always there, and never listed. */
export const SYSTEM_NAMESPACE = 'system';

@Entity('namespaces')
export class Namespace {
  @PrimaryColumn('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;
}
