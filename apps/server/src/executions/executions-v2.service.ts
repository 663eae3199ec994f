import { Injectable } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { AuthorizationService } from '../authorization/authorization.service';
import { contextOfWorkspace } from '../metrics/contexts';
import { RecipeMetrics } from '../metrics/sources/recipe-metrics.service';
import { RecipesService } from '../recipes/recipes.service';
import { RecipeWorkers } from '../workers/recipe-workers.service';
import type { ExecuteResult } from '../workers/tasks/execute';
import type { WorkspaceKey } from '../workspaces/workspace.entity';
import { entityOfWorkspace } from '../workspaces/workspace-access';
import { WorkspacesService } from '../workspaces/workspaces.service';
import { DEFAULT_RESULTS } from './execute-request.dto';
import type { ExecuteV2RequestDto, SpecificationDto } from './execute-v2.dto';
import { withPragma } from './pragma';
import { sampleOf } from './sampling.dto';
import { sourceStagesOf, wranglerStageOf } from './specification';

@Injectable()
export class ExecutionsV2Service {
  constructor(
    private readonly workers: RecipeWorkers,
    private readonly workspaces: WorkspacesService,
    private readonly recipes: RecipesService,
    private readonly authorization: AuthorizationService,
    private readonly metrics: RecipeMetrics,
  ) {}

  /** Once it has succeeded, the directives are the workspace's, if the caller may write to it. */
  async execute(
    caller: Caller | undefined,
    key: WorkspaceKey,
    request: ExecuteV2RequestDto,
  ): Promise<ExecuteResult> {
    const directives = request.directives ?? [];
    const workspace = await this.workspaces.getFilled(key);
    const execution = this.workers.run(
      'execute',
      {
        directives,
        sample: sampleOf(workspace, request.sampling),
        results: request.limit ?? DEFAULT_RESULTS,
        survey: request.summary === false ? undefined : 'summary',
      },
      { namespace: key.namespace, caller },
    );
    const result = await this.metrics.measure(contextOfWorkspace(workspace), execution);
    const isWanted = request.store ?? true;
    if (isWanted && (await this.authorization.allows(caller, 'WRITE', entityOfWorkspace(key)))) {
      await this.workspaces.update(key, {
        directives: withPragma(directives, result.pluginDirectives),
      });
    }
    return result;
  }

  async applyRecipe(
    caller: Caller | undefined,
    key: WorkspaceKey,
    recipeId: string,
    request: ExecuteV2RequestDto,
  ): Promise<ExecuteResult> {
    const recipe = await this.recipes.getById(key.namespace, recipeId);
    const directives = [...(request.directives ?? []), ...recipe.directives];
    return this.execute(caller, key, { ...request, directives });
  }

  async specification(caller: Caller | undefined, key: WorkspaceKey): Promise<SpecificationDto> {
    const workspace = await this.workspaces.getFilled(key);
    const { directives } = workspace;
    const execution = this.workers.run(
      'execute',
      { directives, sample: sampleOf(workspace, undefined), results: 0, survey: 'schema' },
      { namespace: key.namespace, caller },
    );
    const {
      fields = [],
      pluginDirectives,
      sampling,
    } = await this.metrics.measure(contextOfWorkspace(workspace), execution);
    return {
      sources: sourceStagesOf(workspace),
      wrangler: wranglerStageOf(key.id, withPragma(directives, pluginDirectives), fields),
      sampling,
    };
  }
}
