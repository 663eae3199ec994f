import { HubList } from '@drover/hub';
import { Module } from '@nestjs/common';

import { ArtifactsModule } from '../artifacts/artifacts.module';
import { NamespacesModule } from '../namespaces/namespaces.module';
import { PipelinesModule } from '../pipelines/pipelines.module';
import { RecipesModule } from '../recipes/recipes.module';
import { Settings } from '../settings/settings';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { HubsController } from './hubs.controller';
import { HubsService } from './hubs.service';
import { InstallController } from './install.controller';
import { InstallService } from './install.service';
import { ArtifactStep } from './steps/artifact-step.service';
import { DataStep } from './steps/data-step.service';
import { PipelineStep } from './steps/pipeline-step.service';
import { RecipeStep } from './steps/recipe-step.service';

@Module({
  imports: [ArtifactsModule, NamespacesModule, PipelinesModule, RecipesModule, WorkspacesModule],
  controllers: [HubsController, InstallController],
  providers: [
    { provide: HubList, inject: [Settings], useFactory: ({ hub }: Settings) => new HubList(hub) },
    HubsService,
    InstallService,
    ArtifactStep,
    DataStep,
    PipelineStep,
    RecipeStep,
  ],
})
export class HubModule {}
