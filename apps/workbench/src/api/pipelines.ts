import { dataOf } from '@drover/client';

import type { PipelineConfig, Plugin } from '../pipelines/pipeline-config';
import { client, type Schemas } from './client';

const NAMESPACE = '/v3/namespaces/{namespace}';
const APPLICATION = `${NAMESPACE}/apps/{application}` as const;
export const STUDIO =
  '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}';

export interface PipelineKey {
  readonly namespace: string;
  readonly application: string;
}

export interface Pipeline {
  readonly description: string;
  readonly artifact: Schemas['ArtifactDto'];
  readonly config: PipelineConfig;
}

export interface PipelineProblem {
  readonly message: string;
  readonly causes: readonly { readonly stage?: string; readonly property?: string }[];
}

export async function listPipelines(
  namespace: string,
  signal: AbortSignal,
): Promise<Schemas['ApplicationRecordDto'][]> {
  return dataOf(await client.GET(`${NAMESPACE}/apps`, { params: { path: { namespace } }, signal }));
}

export async function createPipeline(
  namespace: string,
  body: Schemas['CreatePipelineDto'],
): Promise<void> {
  const request = { params: { path: { namespace } }, body };
  dataOf(await client.POST('/api/v2/contexts/{namespace}/pipelines', request));
}

/** Old versions of artifacts are upgraded. */
export async function deployPipeline(
  path: PipelineKey,
  body: Schemas['PipelineExportDto'],
): Promise<void> {
  dataOf(await client.PUT(APPLICATION, { params: { path, query: { upgrade: true } }, body }));
}

export async function getPipeline(path: PipelineKey, signal: AbortSignal): Promise<Pipeline> {
  const { description, artifact, configuration } = dataOf(
    await client.GET(APPLICATION, { params: { path }, signal }),
  );
  const config = {
    connections: [],
    ...(JSON.parse(configuration) as Pick<PipelineConfig, 'stages'>),
  };
  return { description, artifact, config };
}

export async function updatePipeline(path: PipelineKey, config: PipelineConfig): Promise<void> {
  dataOf(
    await client.POST(`${APPLICATION}/update`, {
      params: { path },
      body: { config: { ...config } },
    }),
  );
}

export async function deletePipeline(path: PipelineKey): Promise<void> {
  dataOf(await client.DELETE(APPLICATION, { params: { path } }));
}

export async function validatePipeline(
  { namespace, application }: PipelineKey,
  { artifact, config }: Pipeline,
  signal: AbortSignal,
): Promise<PipelineProblem[]> {
  const body = { name: application, artifact, config: { ...config } };
  const request = { params: { path: { namespace } }, body, signal };
  const { errors, failures } = dataOf(await client.POST(`${STUDIO}/validations/pipeline`, request));
  // Both list the same problems, and only the second has the cures.
  return errors.map(({ message, causes }, index) => {
    return { message: `${message} ${failures.at(index)?.correctiveAction ?? ''}`.trim(), causes };
  });
}

export async function describeProperties(
  question: Pick<Plugin, 'name' | 'type'> & { namespace: string; artifact: Pipeline['artifact'] },
  signal: AbortSignal,
): Promise<Schemas['PluginPropertyDto'][]> {
  const { namespace, artifact, type, name } = question;
  const path = {
    namespace,
    type,
    plugin: name,
    artifact: artifact.name,
    version: artifact.version,
  };
  const plugins = dataOf(
    await client.GET(
      `${NAMESPACE}/artifacts/{artifact}/versions/{version}/extensions/{type}/plugins/{plugin}`,
      { params: { path, query: { scope: 'system' } }, signal },
    ),
  );
  return Object.values(plugins.at(0)?.properties ?? {});
}
