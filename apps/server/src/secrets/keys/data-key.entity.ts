import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The key that encrypts every secret, itself encrypted by the master key. */
@Entity('data_keys')
export class DataKey {
  @PrimaryColumn('integer')
  id!: number;

  /** For a master key that is a passphrase. */
  @Column('bytea')
  salt!: Buffer;

  @Column('bytea')
  sealed!: Buffer;
}
