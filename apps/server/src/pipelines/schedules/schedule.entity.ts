import { Column, Entity, PrimaryColumn } from 'typeorm';

import type { Caller } from '../../authentication/caller';

export interface Concurrency {
  readonly maxConcurrency: number;
  /** Whether a time that finds too many runs waits for one to end, or is skipped. */
  readonly waitUntilMet: boolean;
}

export interface ScheduleTerms {
  readonly description: string;
  readonly cronExpression: string;
  /** The runtime arguments of its runs. */
  readonly properties: Readonly<Record<string, string>>;
  readonly constraints: readonly Concurrency[];
  /** How long a time waits for its constraints. */
  readonly timeoutMillis: number;
}

/** Who enabled a schedule, and what they agreed to run with their privileges. */
export interface Approval {
  readonly caller?: Caller;
  /** In milliseconds since 1970. */
  readonly at: number;
  /** The pipeline's. */
  readonly revision: number;
  /** The entries of a map. */
  readonly preferences: [string, string][];
}

@Entity('schedules')
export class Schedule {
  @PrimaryColumn('text')
  namespace!: string;

  @PrimaryColumn('text')
  application!: string;

  @PrimaryColumn('text')
  name!: string;

  @Column('json')
  terms!: ScheduleTerms;

  /** Null while it is suspended. */
  @Column('json', { nullable: true })
  approval!: Approval | null;

  /** The next time to fire. It is null while the schedule is suspended. */
  @Column('timestamptz', { name: 'due_at', nullable: true })
  dueAt!: Date | null;
}

export type ScheduleKey = Pick<Schedule, 'namespace' | 'application' | 'name'>;

export function keyOfSchedule({ namespace, application, name }: ScheduleKey): ScheduleKey {
  return { namespace, application, name };
}
