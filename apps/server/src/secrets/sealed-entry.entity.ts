import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sealed_entries')
export class SealedEntry {
  @PrimaryColumn('text')
  name!: string;

  @Column('bytea')
  sealed!: Buffer;
}
