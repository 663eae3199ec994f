import { dataOf } from '@drover/client';

import { client, type Schemas } from './client';
import type { WorkspaceKey } from './workspaces';

const WORKSPACE = '/api/v2/contexts/{namespace}/workspaces/{id}';
const TOP_VALUES = 30;

export const MOST_ROWS = 100_000;

export type Result = Schemas['ExecuteV2ResponseDto'];
export type Trace = Schemas['TraceResponseDto'];
export type Profile = Schemas['ProfileResponseDto'];
export type ColumnProfile = Schemas['ColumnProfileDto'];
export type Diagnostic = Schemas['DiagnosticDto'];

export interface Sampling {
  readonly method: 'first' | 'reservoir' | 'bernoulli';
  readonly limit: number;
  readonly seed: number;
}

/** Some directives on a sample of a workspace. Nothing here stores them. */
export interface Trial {
  readonly workspace: WorkspaceKey;
  readonly sampling: Sampling;
  readonly directives: readonly string[];
}

function requestOf<More>(
  { workspace, sampling, directives }: Trial,
  more: More,
  signal: AbortSignal,
): {
  params: { path: WorkspaceKey };
  body: More & { sampling: Sampling; directives: string[] };
  signal: AbortSignal;
} {
  const body = { ...more, sampling, directives: [...directives] };
  return { params: { path: workspace }, body, signal };
}

export async function execute(trial: Trial, signal: AbortSignal): Promise<Result> {
  const options = { limit: MOST_ROWS, summary: false, store: false };
  return dataOf(await client.POST(`${WORKSPACE}/execute`, requestOf(trial, options, signal)));
}

export async function trace(
  trial: Trial,
  signal: AbortSignal,
  detail: Pick<Schemas['TraceRequestDto'], 'step' | 'limit' | 'changedOnly'> = {},
): Promise<Trace> {
  return dataOf(await client.POST(`${WORKSPACE}/trace`, requestOf(trial, detail, signal)));
}

export async function profile(trial: Trial, signal: AbortSignal): Promise<Profile> {
  const options = { topValues: TOP_VALUES };
  return dataOf(await client.POST(`${WORKSPACE}/profile`, requestOf(trial, options, signal)));
}

/** The problems that show without any data. */
export async function check(
  { namespace, directives }: { namespace: string; directives: readonly string[] },
  signal: AbortSignal,
): Promise<Diagnostic[]> {
  const request = {
    params: { path: { namespace } },
    body: { directives: [...directives] },
    signal,
  };
  return dataOf(await client.POST('/api/v2/contexts/{namespace}/check', request)).diagnostics;
}
