import { ARTIFACT_TASKS } from '../../artifacts/artifact-tasks';
import { CONNECTION_TASKS } from '../../connections/connection-tasks';
import { INSPECTION_TASKS } from '../../inspection/inspection-tasks';
import { PIPELINE_TASKS } from '../../pipelines/pipeline-tasks';
import { check } from './check';
import { drawSample } from './draw-sample';
import { execute } from './execute';
import { exportRows } from './export-rows';
import { listDirectives } from './list-directives';
import { suggest } from './suggest';
import { transform } from './transform';

/** Whatever runs a user's recipe or reads a user's file is a task, so that it can be stopped. */
export const TASKS = {
  check,
  drawSample,
  execute,
  exportRows,
  listDirectives,
  suggest,
  transform,
  ...ARTIFACT_TASKS,
  ...CONNECTION_TASKS,
  ...INSPECTION_TASKS,
  ...PIPELINE_TASKS,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
