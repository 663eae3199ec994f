import type { StageSample } from '@drover/pipeline';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** How long a preview is kept after its deadline. */
export const KEPT_MILLIS = 3_600_000;

export const PREVIEW_STATUSES = [
  'RUNNING',
  'COMPLETED',
  'RUN_FAILED',
  'KILLED',
  'KILLED_BY_TIMER',
  'KILLED_BY_EXCEEDING_MEMORY_LIMIT',
] as const;
export type PreviewStatus = (typeof PREVIEW_STATUSES)[number];

/** A stage's sample, and its place in the graph. */
export interface Trace extends Omit<StageSample, 'schema'> {
  readonly schema: object | null;
  readonly type: string;
  readonly inputs: readonly string[];
}

/** It takes place on the server that was asked, and any server can show or stop it. */
@Entity('previews')
export class Preview {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  namespace!: string;

  /** The name of the only user who sees it. */
  @Column('text', { nullable: true })
  starter!: string | null;

  @Column('text')
  status!: PreviewStatus;

  @Column('json', { nullable: true })
  failure!: string | null;

  @Column('json', { select: false })
  traces!: Trace[];

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz')
  deadline!: Date;

  @Column('timestamptz', { name: 'ended_at', nullable: true })
  endedAt!: Date | null;
}
