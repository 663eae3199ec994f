import type { SchemaField } from '@drover/runner/summary';

import { WRANGLER_TRANSFORM } from '../platform/artifacts';
import type { StageDto } from '../workspaces/sample-spec.dto';
import type { Workspace } from '../workspaces/workspace.entity';

export function sourceStagesOf({ sampleSpec, directives }: Workspace): StageDto[] {
  // A pipeline splits a file among its tasks, and each part then needs the header.
  const needsHeader = directives.some((entry) =>
    /^\s*parse-as-csv[^]*true\s*(?:;\s*)?$/.test(entry),
  );
  const extra = needsHeader && { copyHeader: 'true' };
  return (sampleSpec?.relatedPlugins ?? []).map(({ schema, plugin }) => ({
    schema,
    plugin: { ...plugin, properties: { ...plugin.properties, ...extra } },
  }));
}

export function wranglerStageOf(
  workspaceId: string,
  directives: readonly string[],
  fields: readonly SchemaField[],
): StageDto {
  return {
    schema: fields.length > 0 ? { type: 'record', name: 'record', fields } : undefined,
    plugin: {
      name: 'Wrangler',
      type: 'transform',
      // CDAP writes the scope in lower case here, and only here.
      artifact: { ...WRANGLER_TRANSFORM, scope: 'system' },
      properties: {
        directives: directives.join('\n'),
        field: '*',
        precondition: 'false',
        workspaceId,
      },
    },
  };
}
