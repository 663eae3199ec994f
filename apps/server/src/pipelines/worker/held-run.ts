import { type DataSource, type EntityManager, IsNull } from 'typeorm';

import { LogLine } from '../logs/log-line.entity';
import { LogWriter } from '../logs/log-writer';
import { Run, type RunMemory, type RunResults, type RunStatus } from '../runs/run.entity';

/** The run was deleted, or a later attempt has it. */
export class RunLost extends Error {
  constructor(readonly isDeleted: boolean) {
    super('The run is no longer held by this attempt.');
  }
}

type Standing = Pick<Run, 'status' | 'killAt' | 'startedAt'>;
type Changes = Partial<Omit<Run, 'config'>>;

/** One attempt's hold on a run's row. Every write checks that no later attempt has taken the run. */
export class HeldRun {
  results: RunResults;
  private writes: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly database: DataSource,
    /** As it was when it was taken, but for `memory` and `isCommitting`. */
    readonly run: Run,
    readonly log: LogWriter,
  ) {
    this.results = run.results;
  }

  /** Nothing, if the run has ended or is gone. */
  static take(database: DataSource, id: string): Promise<HeldRun | undefined> {
    return database.transaction(async (manager) => {
      const run = await manager
        .createQueryBuilder(Run, 'run')
        .addSelect(['run.config', 'run.memory'])
        .where({ id, endedAt: IsNull() })
        .setLock('for_no_key_update')
        .getOne();
      if (!run) return undefined;

      const taken = {
        attempt: run.attempt + 1,
        unendedAttempts: run.unendedAttempts + 1,
        status: run.status === 'PENDING' ? 'STARTING' : run.status,
      };
      await manager.update(Run, { id }, taken);
      const log = new LogWriter({ runId: id }, await manager.countBy(LogLine, { runId: id }));
      return new HeldRun(database, Object.assign(run, taken), log);
    });
  }

  /** Stores the results and the log so far. Says by when the run must stop, if it was asked to. */
  async report(): Promise<Date | null> {
    return (await this.write(() => ({}))).killAt;
  }

  async begin(): Promise<void> {
    await this.write(({ status, startedAt }) => ({
      status: status === 'STARTING' ? 'RUNNING' : status,
      startedAt: startedAt ?? new Date(),
    }));
  }

  async remember(changes: Partial<RunMemory>): Promise<void> {
    this.run.memory = { ...this.run.memory, ...changes };
    await this.write(() => ({ memory: this.run.memory }));
  }

  /** Says whether the sinks may commit, which they may unless the run was stopped first. */
  async beginCommit(): Promise<boolean> {
    const { killAt } = await this.write((now) => (now.killAt ? {} : { isCommitting: true }));
    return (this.run.isCommitting ||= killAt === null);
  }

  /** Leaves the run to another attempt, without counting this one as lost. */
  async handBack(): Promise<void> {
    await this.write(() => ({ unendedAttempts: this.run.unendedAttempts - 1 }));
  }

  async end(status: RunStatus): Promise<void> {
    await this.write(() => ({ status, endedAt: new Date() }));
  }

  /** Writes take turns, so that an earlier state never lands after a later one. */
  private write(changesFor: (standing: Standing) => Changes): Promise<Standing> {
    const written = this.writes.then(() =>
      this.database.transaction(async (manager) => {
        const standing = await this.lock(manager);
        const changes = { results: this.results, ...changesFor(standing) };
        await manager.update(Run, { id: this.run.id }, changes);
        await this.log.store(manager);
        return standing;
      }),
    );
    this.writes = written.catch(() => undefined);
    return written;
  }

  private async lock(manager: EntityManager): Promise<Standing> {
    const row = await manager.findOne(Run, {
      select: { id: true, attempt: true, status: true, killAt: true, startedAt: true },
      where: { id: this.run.id },
      lock: { mode: 'for_no_key_update' },
    });
    if (row?.attempt === this.run.attempt) return row;
    throw new RunLost(!row);
  }
}
