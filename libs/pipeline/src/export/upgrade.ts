import { type Artifact, DATA_PIPELINE } from '../artifacts';
import type { StageCatalog } from '../catalog';
import { suggestedRequest, tryMatch } from '../validation/find-plugin';
import type { ArtifactRequest, JsonRecord } from './pipeline';
import { isBareConfig, readExport } from './read-export';

export interface Upgrade {
  readonly exported: unknown;
  /** A sentence for each artifact that was rewritten. */
  readonly changes: readonly string[];
}

type Owner = Record<string, unknown>;

/** A copy of an export in which each artifact that is not installed asks for the one that is. */
export function upgradeExport(json: unknown, catalog: StageCatalog): Upgrade {
  const { artifact, stages } = readExport(json);
  const exported = structuredClone(json) as Owner;
  const changes: string[] = [];
  const upgrade = (
    owner: Owner,
    label: string,
    request: ArtifactRequest,
    candidates: readonly { readonly artifact: Artifact }[],
  ): void => {
    if (candidates.length === 0 || tryMatch(candidates, request)) return;
    const suggested = suggestedRequest(candidates, request);
    owner.artifact = { ...(owner.artifact as JsonRecord), ...suggested };
    const before = [request.name, request.version].filter(Boolean).join(' ');
    changes.push(`${label}: ${before} became ${suggested.name} ${suggested.version}.`);
  };

  // Another kind of application, such as a streaming one, is no older form of ours.
  if ((artifact.name ?? DATA_PIPELINE.name) === DATA_PIPELINE.name) {
    upgrade(exported, 'The pipeline', artifact, [{ artifact: DATA_PIPELINE }]);
  }
  const config = (isBareConfig(exported) ? exported : exported.config) as {
    stages: { plugin: Owner }[];
  };
  stages.forEach(({ name, plugin }, index) => {
    const candidates = catalog.named(plugin.name).filter(({ type }) => type === plugin.type);
    upgrade(config.stages[index].plugin, `Stage '${name}'`, plugin.artifact ?? {}, candidates);
  });
  return { exported, changes };
}
