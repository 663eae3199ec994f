import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The bytes of one upload. They never change, so a copy that is cached by id is never stale. */
@Entity('blobs')
export class StoredBlob {
  @PrimaryColumn('uuid')
  id!: string;

  /** When a server last said that it was writing or reading the blob. */
  @Column('timestamptz', { name: 'touched_at' })
  touchedAt!: Date;
}

@Entity('blob_chunks')
export class BlobChunk {
  @PrimaryColumn('uuid', { name: 'blob_id' })
  blobId!: string;

  /** From 0. */
  @PrimaryColumn('integer')
  position!: number;

  @Column('bytea')
  bytes!: Buffer;
}
