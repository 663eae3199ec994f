import { isDeepStrictEqual } from 'node:util';

import type { Artifact, PluginDescription } from '@drover/pipeline';
import { Injectable } from '@nestjs/common';

import { entityOfArtifact, userArtifactOf } from '../artifacts/artifact.entity';
import { StoredArtifacts } from '../artifacts/stored-artifacts.service';
import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { ApiError } from '../http/api-error';
import { NamespacesService } from '../namespaces/namespaces.service';
import type { InstalledStages } from '../pipelines/validation/check-tasks';
import { Settings } from '../settings/settings';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type {
  ArtifactDetailDto,
  ArtifactNamePath,
  ArtifactVersionPath,
  Scope,
} from './artifact.dto';
import { DATA_PIPELINE, WRANGLER_SERVICE } from './artifacts';

/** The artifacts that a namespace can use, and the plugins in them. */
@Injectable()
export class InstalledArtifacts {
  constructor(
    private readonly settings: Settings,
    private readonly namespaces: NamespacesService,
    private readonly workers: RecipeWorkers,
    private readonly stored: StoredArtifacts,
    private readonly authorization: AuthorizationService,
  ) {}

  /** A thread is asked, since only threads load the operator's plugins anew. */
  async of(caller: Caller | undefined, namespace: string): Promise<InstalledStages> {
    await this.namespaces.require(namespace);
    const { pluginsFolder } = this.settings;
    const stages = await this.workers.run('listStages', { pluginsFolder }, { namespace, caller });
    const stored = await this.stored.list(namespace);
    const readable = await this.authorization.filter(caller, stored, entityOfArtifact);
    const isStored = (artifact: Artifact): boolean =>
      stored.some((each) => isDeepStrictEqual(userArtifactOf(each), artifact));
    const artifacts = [
      ...stages.artifacts.filter((artifact) => !isStored(artifact)),
      ...readable.map(userArtifactOf),
      WRANGLER_SERVICE,
    ];
    return {
      ...stages,
      artifacts: artifacts.sort((one, other) => one.name.localeCompare(other.name)),
    };
  }

  async list(caller: Caller | undefined, namespace: string, scope?: Scope): Promise<Artifact[]> {
    return (await this.of(caller, namespace)).artifacts.filter((each) => isIn(scope, each));
  }

  async versionsOf(
    caller: Caller | undefined,
    { namespace, artifact }: ArtifactNamePath,
    scope?: Scope,
  ): Promise<Artifact[]> {
    const versions = (await this.list(caller, namespace, scope)).filter(
      ({ name }) => name === artifact,
    );
    if (versions.length > 0) return versions;
    throw ApiError.notFound(
      `There is no artifact '${artifact}'${scope ? ` in the scope ${scope}` : ''}.`,
    );
  }

  async detailOf(
    caller: Caller | undefined,
    path: ArtifactVersionPath,
    scope?: Scope,
  ): Promise<ArtifactDetailDto> {
    const { namespace, artifact: name, version } = path;
    const stored = scope === 'system' ? null : await this.stored.find({ namespace, name, version });
    if (stored) await this.authorization.enforce(caller, 'READ', entityOfArtifact(stored));

    const { artifacts, plugins } = await this.of(caller, namespace);
    const found = stored ? userArtifactOf(stored) : find(artifacts, path, scope);
    const own = plugins.filter(({ artifact }) => isDeepStrictEqual(artifact, found));
    return {
      ...found,
      classes: { plugins: own },
      properties: Object.fromEntries(stored?.properties ?? []),
      parents: stored?.parents ?? [],
    };
  }

  /** The plugins that extend an artifact. Every stage extends the pipeline's own. */
  async extensionsOf(
    caller: Caller | undefined,
    path: ArtifactVersionPath,
    scope: Scope = 'user',
  ): Promise<readonly PluginDescription[]> {
    const { artifacts, plugins } = await this.of(caller, path.namespace);
    return isDeepStrictEqual(find(artifacts, path, scope), DATA_PIPELINE) ? plugins : [];
  }
}

function isIn(scope: Scope | undefined, artifact: Artifact): boolean {
  return scope === undefined || scope === artifact.scope.toLowerCase();
}

function find(artifacts: readonly Artifact[], path: ArtifactVersionPath, scope?: Scope): Artifact {
  const alike = artifacts.filter(
    ({ name, version }) => name === path.artifact && version === path.version,
  );
  const found = alike.find((each) => isIn(scope, each));
  if (found) return found;

  const missing = `There is no artifact '${path.artifact}' of version ${path.version}`;
  const other = alike.at(0)?.scope.toLowerCase();
  throw ApiError.notFound(other ? `${missing} in that scope. Add ?scope=${other}.` : `${missing}.`);
}
