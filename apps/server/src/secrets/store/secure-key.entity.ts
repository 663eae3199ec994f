import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('secure_keys')
export class SecureKey {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  name!: string;

  @Column('json')
  description!: string;

  @Column('json')
  properties!: Readonly<Record<string, string>>;

  @Column('bytea', { select: false })
  sealed!: Buffer;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;
}
