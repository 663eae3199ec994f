import type { RunFailure, StageReport, UsedRecipe } from '@drover/pipeline';
import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { StoredFile } from '../../workers/protocol';
import type { Actors } from '../process/actors';

export const RUN_STATUSES = [
  'PENDING',
  'STARTING',
  'RUNNING',
  'STOPPING',
  'COMPLETED',
  'FAILED',
  'KILLED',
  'REJECTED',
] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** What every attempt at a run must find the same. Each list is the entries of a map. */
export interface RunMemory {
  /** By name, the version that was the latest. */
  readonly recipes: [string, number][];
  /** By id, the upload that the workspace had. */
  readonly workspaces: [string, StoredFile][];
  /** By stage. */
  readonly checkpoints: [string, string][];
}

/** What a run has to show so far. */
export interface RunResults {
  readonly progress?: number;
  readonly stages: readonly (Pick<StageReport, 'name' | 'records'> & Partial<StageReport>)[];
  readonly recipes: readonly UsedRecipe[];
  readonly droppedErrors?: number;
  readonly failure?: Partial<RunFailure> & Pick<RunFailure, 'message'>;
}

@Entity('runs')
export class Run {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  namespace!: string;

  @Column('text')
  application!: string;

  /** The name of the one that fired it. */
  @Column('text', { nullable: true })
  schedule!: string | null;

  @Column('text')
  status!: RunStatus;

  /** The pipeline's config when the run was asked for. */
  @Column('json', { select: false })
  config!: object;

  /** The entries of a map: the runtime arguments over the preferences. */
  @Column('json')
  arguments!: [string, string][];

  @Column('timestamptz', { name: 'logical_start_time' })
  logicalStartTime!: Date;

  @Column('json')
  actors!: Actors;

  @Column('json', { select: false })
  memory!: RunMemory;

  @Column('json')
  results!: RunResults;

  /** How often a worker has taken it. Only the latest attempt may change the row. */
  @Column('integer')
  attempt!: number;

  /** The attempts that were not handed back in good order, the present one included. */
  @Column('integer', { name: 'unended_attempts' })
  unendedAttempts!: number;

  /** Once its sinks may have begun to commit, a run is finished even if it is asked to stop. */
  @Column('boolean', { name: 'is_committing' })
  isCommitting!: boolean;

  /** Set by a request to stop: until then the run may tidy up by itself. */
  @Column('timestamptz', { name: 'kill_at', nullable: true })
  killAt!: Date | null;

  @Column('timestamptz', { name: 'created_at' })
  createdAt!: Date;

  @Column('timestamptz', { name: 'started_at', nullable: true })
  startedAt!: Date | null;

  @Column('timestamptz', { name: 'ended_at', nullable: true })
  endedAt!: Date | null;
}
