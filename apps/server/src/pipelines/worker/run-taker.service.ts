import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

import { MechanismService } from '../../authentication/mechanisms/mechanism.service';
import { AuthorizationService } from '../../authorization/authorization.service';
import { PrivilegeRefusal } from '../../authorization/privilege-refusal';
import { RefusalAudit } from '../../authorization/refusal-audit';
import { BlobSweeper } from '../../blobs/blob-sweeper.service';
import { Settings } from '../../settings/settings';
import { entityOfProgram } from '../pipeline-access';
import type { Actors } from '../process/actors';
import { PipelineLookups } from '../process/pipeline-lookups.service';
import type { Run } from '../runs/run.entity';
import { HeldRun, RunLost } from './held-run';
import { RunAttempt } from './run-attempt';

/** A run that takes its worker down with it must not do so for ever. */
const MOST_LOST_ATTEMPTS = 10;

/** Decides what becomes of a run that the queue delivers. */
@Injectable()
export class RunTakerService {
  constructor(
    private readonly settings: Settings,
    private readonly database: DataSource,
    private readonly authorization: AuthorizationService,
    private readonly refusals: RefusalAudit,
    private readonly mechanism: MechanismService,
    private readonly lookups: PipelineLookups,
    private readonly sweeper: BlobSweeper,
  ) {}

  async take(runId: string, shutdown: AbortSignal): Promise<'done' | 'again'> {
    const held = await HeldRun.take(this.database, runId);
    if (!held) return 'done';

    const releases: (() => void)[] = [];
    try {
      const { actors, refusal } = await this.checkActors(held.run).catch(async (error: unknown) => {
        // While the directory or the authorizer is down, the run waits, however long that takes.
        await held.handBack();
        throw error;
      });
      const attempt = new RunAttempt(held, {
        settings: await this.lookups.settings(held.run.namespace),
        mebibytes: this.settings.pipelines.maxRunMebibytes,
        lookupsFor: (onSecret) => this.lookups.for(held.run.namespace, actors, onSecret),
        holdBlob: (id) => releases.push(this.sweeper.hold(id)),
        shutdown,
      });
      return await conduct(held.run, attempt, refusal);
    } catch (error) {
      if (error instanceof RunLost) return 'done';
      throw error;
    } finally {
      for (const release of releases) release();
    }
  }

  /** A run may begin long after it was asked for, so users and their privileges are looked at anew. */
  private async checkActors(run: Run): Promise<{ actors: Actors; refusal?: string }> {
    const { starter: named, editors = [], approvedAt } = run.actors;
    if (!this.authorization.isOn) return { actors: {} };
    if (!named) {
      const refusal =
        'The run was asked for while authentication was off, so it has no privileges. ' +
        'Start it, or enable its schedule, again.';
      return { actors: {}, refusal };
    }

    const starter = await this.mechanism.currentCaller(named);
    if (!starter) return { actors: {}, refusal: `The user '${named.name}' no longer exists.` };
    const present = await Promise.all(editors.map((editor) => this.lookups.today(editor)));
    const actors = { starter, editors: present, approvedAt };
    try {
      await this.authorization.enforce(starter, 'EXECUTE', entityOfProgram(run));
      return { actors };
    } catch (error) {
      this.refusals.record(error, starter, 'run');
      if (error instanceof PrivilegeRefusal) return { actors, refusal: error.message };
      throw error;
    }
  }
}

async function conduct(run: Run, attempt: RunAttempt, refusal?: string): Promise<'done' | 'again'> {
  if (run.killAt && !run.isCommitting) {
    await attempt.abandon('KILLED', 'The run was stopped.');
  } else if (refusal !== undefined) {
    await attempt.abandon(run.startedAt ? 'FAILED' : 'REJECTED', refusal);
  } else if (run.unendedAttempts > MOST_LOST_ATTEMPTS) {
    const message = `The run was interrupted ${MOST_LOST_ATTEMPTS} times, and is given up.`;
    await attempt.abandon('FAILED', message);
  } else {
    return attempt.run();
  }
  return 'done';
}
