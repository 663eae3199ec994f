import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { ArtifactRequestDto } from '../applications/export.dto';

export interface DraftContent {
  readonly name: string;
  readonly description: string;
  readonly artifact: ArtifactRequestDto;
}

/** A pipeline that someone is still working on. Nothing checks it. */
@Entity('drafts')
export class Draft {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  id!: string;

  @Column('json')
  content!: DraftContent;

  @Column('json', { nullable: true })
  config!: object | null;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'updated_at' })
  updatedAt!: Date;
}
