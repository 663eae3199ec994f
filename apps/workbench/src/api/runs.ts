import { dataOf, DroverError } from '@drover/client';

import { client, type Schemas } from './client';
import { saveResponse } from './downloads';
import type { PipelineKey } from './pipelines';

const WORKFLOW = '/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow';
const RUN = `${WORKFLOW}/runs/{run}` as const;

export const MOST_LOG_LINES = 500;

export type Run = Schemas['RunDto'];

export interface RunKey extends PipelineKey {
  readonly run: string;
}

/** Newest first. */
export async function listRuns(path: PipelineKey, signal: AbortSignal): Promise<Run[]> {
  return dataOf(await client.GET(`${WORKFLOW}/runs`, { params: { path }, signal }));
}

export async function getSavedArguments(
  path: PipelineKey,
  signal: AbortSignal,
): Promise<Record<string, string>> {
  return dataOf(await client.GET(`${WORKFLOW}/runtimeargs`, { params: { path }, signal }));
}

/** Gives the run's id, which only the route that starts several at once tells. */
export async function startRun(
  { namespace, application }: PipelineKey,
  runtimeargs: Record<string, string>,
): Promise<string> {
  const program = {
    appId: application,
    programType: 'Workflow',
    programId: 'DataPipelineWorkflow',
  };
  const request = { params: { path: { namespace } }, body: [{ ...program, runtimeargs }] };
  const [{ runId, statusCode, error }] = dataOf(
    await client.POST('/v3/namespaces/{namespace}/start', request),
  );
  if (runId !== undefined) return runId;
  throw new DroverError(new Response(null, { status: statusCode }), { message: error, values: [] });
}

export async function stopRun(path: RunKey): Promise<void> {
  dataOf(await client.POST(`${RUN}/stop`, { params: { path } }));
}

export async function lastLogLines(
  path: RunKey,
  signal: AbortSignal,
): Promise<Schemas['LogDataDto'][]> {
  const params = { path, query: { format: 'json', max: MOST_LOG_LINES } } as const;
  const events = dataOf(await client.GET(`${RUN}/logs/prev`, { params, signal }));
  return events.map(({ log }) => (typeof log === 'string' ? { message: log } : log));
}

export async function downloadOutput(key: RunKey, index: number): Promise<void> {
  const params = { path: { ...key, index } };
  const result = await client.GET(`${RUN}/outputs/{index}`, { params, parseAs: 'stream' });
  dataOf(result);
  await saveResponse(result.response);
}
