import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { SampleSpecDto } from './sample-spec.dto';
import type { Upload } from './upload';

/** The sections of the last request 1.0 that succeeded, less its directives. */
export interface LastRequest {
  readonly workspace?: object;
  readonly recipe: object;
  readonly sampling?: object;
  readonly properties?: object;
}

@Entity('workspaces')
export class Workspace {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  id!: string;

  @Column('text')
  name!: string;

  @Column('text')
  scope!: string;

  /** Repeats `upload.blob.id`, so that the database keeps the blob. */
  @Column('uuid', { name: 'blob_id', nullable: true })
  blobId!: string | null;

  @Column('json', { nullable: true })
  upload!: Upload | null;

  @Column('json')
  directives!: string[];

  @Column('json', { name: 'last_request', nullable: true })
  lastRequest!: LastRequest | null;

  /** A front-end's own notes, such as its charts. */
  @Column('json')
  insights!: object;

  /** Where the data was sampled from. An upload has none. */
  @Column('json', { name: 'sample_spec', nullable: true })
  sampleSpec!: SampleSpecDto | null;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'updated_at' })
  updatedAt!: Date;
}

export type WorkspaceKey = Pick<Workspace, 'namespace' | 'id'>;

export type FilledWorkspace = Workspace & { readonly upload: Upload };
