import type { Pipeline } from '@drover/pipeline';

import { ApiError } from '../../http/api-error';
import { isWorkflow, WORKFLOW_NAME } from '../paths';
import { cronProblemOf } from './cron';
import { DEFAULT_TIMEOUT_MILLIS, type SaveScheduleDto } from './schedule.dto';
import type { ScheduleTerms } from './schedule.entity';

export const DEFAULT_TERMS = {
  description: '',
  properties: {},
  constraints: [],
  timeoutMillis: DEFAULT_TIMEOUT_MILLIS,
};

/** What the request leaves out is as it was before. */
export function termsOfRequest(
  name: string,
  request: SaveScheduleDto,
  before?: ScheduleTerms,
): ScheduleTerms {
  const { program, trigger, constraints } = request;
  if ((request.name ?? name) !== name)
    throw ApiError.badFields([{ field: 'name', message: `must be '${name}', as in the path` }]);
  if (program && !isWorkflow(program.programType, program.programName))
    throw ApiError.notFound(`A pipeline's only program is the workflow '${WORKFLOW_NAME}'.`);

  const cronExpression = trigger?.cronExpression ?? before?.cronExpression;
  if (cronExpression === undefined)
    throw ApiError.badFields([{ field: 'trigger', message: 'must say when the schedule fires' }]);
  const problem = cronProblemOf(cronExpression);
  if (problem !== undefined) throw ApiError.badRequest(problem);

  const kept = before ?? DEFAULT_TERMS;
  return {
    description: request.description ?? kept.description,
    cronExpression,
    properties: request.properties ?? kept.properties,
    constraints:
      constraints?.map(({ maxConcurrency, waitUntilMet }) => ({
        maxConcurrency,
        waitUntilMet: waitUntilMet ?? false,
      })) ?? kept.constraints,
    timeoutMillis: request.timeoutMillis ?? kept.timeoutMillis,
  };
}

/** The terms that a config's `schedule` and `maxConcurrentRuns` give, if it has a schedule. */
export function termsOfConfig(
  pipeline: Pipeline,
): Pick<ScheduleTerms, 'cronExpression' | 'constraints'> | undefined {
  const { schedule = '', maxConcurrentRuns: maxConcurrency } = pipeline;
  if (schedule.trim() === '') return undefined;
  const constraints = maxConcurrency === undefined ? [] : [{ maxConcurrency, waitUntilMet: false }];
  return { cronExpression: schedule, constraints };
}
