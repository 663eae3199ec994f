import {
  type Pipeline,
  type Problem,
  readStageRequest,
  type StageValidation,
} from '@drover/pipeline';
import { Injectable } from '@nestjs/common';

import type { Caller } from '../../authentication/caller';
import { PreferencesService } from '../../preferences/preferences.service';
import { RecipeWorkers, type TaskOptions } from '../../workers/recipe-workers.service';
import { answerWith } from '../process/protocol';
import { PipelineLookups } from '../process/pipeline-lookups.service';
import { cronProblemOf } from '../schedules/cron';
import type { CheckedPipeline } from './check-tasks';
import { orRefuse, readOrRefuse } from './refusal';

/** A check compiles the user's recipes and patterns, so it is a task like any other that does. */
@Injectable()
export class ValidationService {
  constructor(
    private readonly workers: RecipeWorkers,
    private readonly lookups: PipelineLookups,
    private readonly preferences: PreferencesService,
  ) {}

  /** Finds all that a deploy refuses. Throws the 400 only for JSON that is no export at all. */
  async checkPipeline(
    caller: Caller | undefined,
    namespace: string,
    json: unknown,
    upgrade = false,
  ): Promise<CheckedPipeline> {
    const pipeline = readOrRefuse(json);
    const input = { json, upgrade, settings: await this.lookups.settings(namespace) };
    const checked = await this.workers.run('checkPipeline', input, this.as(caller, namespace));
    return { ...checked, problems: [...checked.problems, ...scheduleProblemsOf(pipeline)] };
  }

  async checkStage(
    caller: Caller | undefined,
    namespace: string,
    json: unknown,
  ): Promise<StageValidation> {
    const resolved = await this.preferences.get([namespace], true);
    const { resolveMacrosFromPreferences } = orRefuse(() => readStageRequest(json));
    const preferences = resolveMacrosFromPreferences ? resolved : undefined;
    const input = { json, preferences, settings: await this.lookups.settings(namespace) };
    return this.workers.run('checkStage', input, this.as(caller, namespace));
  }

  private as(caller: Caller | undefined, namespace: string): TaskOptions {
    const calls = this.lookups.for(namespace, { starter: caller });
    return { namespace, caller, lookUp: answerWith(calls) };
  }
}

function scheduleProblemsOf({ schedule = '' }: Pipeline): Problem[] {
  const problem = schedule.trim() === '' ? undefined : cronProblemOf(schedule);
  return problem === undefined ? [] : [{ message: `'config.schedule': ${problem}`, causes: [] }];
}
