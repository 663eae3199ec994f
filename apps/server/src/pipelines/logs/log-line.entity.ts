import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** From the least grave. */
export const LOG_LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface LogContent {
  readonly stage?: string;
  readonly message: string;
}

/** A line of the log of a run or of a preview. */
@Entity('pipeline_logs')
export class LogLine {
  /** Gives the order of the lines. */
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' })
  id!: string;

  @Column('uuid', { name: 'run_id', nullable: true })
  runId!: string | null;

  @Column('uuid', { name: 'preview_id', nullable: true })
  previewId!: string | null;

  @Column('timestamptz', { name: 'logged_at' })
  loggedAt!: Date;

  @Column('text')
  level!: LogLevel;

  @Column('json')
  content!: LogContent;
}

export type LogOwner = { readonly runId: string } | { readonly previewId: string };
