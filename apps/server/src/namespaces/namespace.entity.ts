import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('namespaces')
export class Namespace {
  @PrimaryColumn('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;
}
