import { type Artifact, CORE_PLUGINS, DATA_PIPELINE, WRANGLER_TRANSFORM } from '../artifacts';
import type { SchemaJson } from '../schema/schema-json';
import { suggestedRange } from '../versions';
import type { ArtifactRequest, JsonRecord } from './pipeline';

/** A stage's `plugin`, as an export writes it. */
export interface PluginJson {
  readonly name: string;
  readonly type: string;
  readonly artifact?: ArtifactRequest;
  readonly properties: Readonly<Record<string, string>>;
}

export interface RecipePipeline {
  readonly name: string;
  readonly description?: string;
  /** `name` or `name@version`. */
  readonly recipe: string;
  /** That of the recipe's result. */
  readonly schema: SchemaJson;
  /** The one field of the source that the recipe starts from. By default, all. */
  readonly field?: string;
  readonly source: PluginJson;
  /** By default CSV with a header, in a folder for each run under `<name>/output`. */
  readonly sink?: PluginJson;
  /** By default JSON Lines, in a folder for each run under `<name>/errors`. */
  readonly errorSink?: PluginJson;
}

const FOLDER_PER_RUN = 'yyyy-MM-dd-HH-mm-ss-SSS';

/** The export of a pipeline that runs a saved recipe, and keeps the records that it rejects. */
export function pipelineOfRecipe(request: RecipePipeline): JsonRecord {
  const { name, description = '', recipe, schema, field = '*' } = request;
  const folder = (part: string, properties: Record<string, string>): PluginJson =>
    pluginOf('File', 'batchsink', CORE_PLUGINS, {
      referenceName: part,
      path: `${name}/${part}`,
      suffix: FOLDER_PER_RUN,
      ...properties,
    });

  const plugins = {
    source: request.source,
    recipe: pluginOf('Wrangler', 'transform', WRANGLER_TRANSFORM, {
      field,
      recipe,
      schema: JSON.stringify(schema),
      'on-error': 'send-to-error-port',
    }),
    output: request.sink ?? folder('output', { format: 'csv', writeHeader: 'true' }),
    collector: pluginOf('ErrorCollector', 'errortransform', CORE_PLUGINS, {
      messageField: 'error_message',
      codeField: 'error_code',
    }),
    errors: request.errorSink ?? folder('errors', { format: 'json' }),
  };
  const connections = [
    { from: 'source', to: 'recipe' },
    { from: 'recipe', to: 'output' },
    { from: 'recipe', to: 'collector' },
    { from: 'collector', to: 'errors' },
  ];
  const stages = Object.entries(plugins).map(([stage, plugin]) => ({ name: stage, plugin }));
  return { name, description, artifact: seriesOf(DATA_PIPELINE), config: { stages, connections } };
}

function pluginOf(
  name: string,
  type: string,
  artifact: Artifact,
  properties: Record<string, string>,
): PluginJson {
  return { name, type, artifact: seriesOf(artifact), properties };
}

function seriesOf(artifact: Artifact): ArtifactRequest {
  return { ...artifact, version: suggestedRange(artifact.version) };
}
