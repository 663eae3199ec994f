import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { PreferencesModule } from '../preferences/preferences.module';
import { RecipesModule } from '../recipes/recipes.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { ApplicationsController } from './applications/applications.controller';
import { ApplicationsService } from './applications/applications.service';
import { DeploymentsService } from './applications/deployments.service';
import { DraftsController } from './drafts/drafts.controller';
import { DraftsService } from './drafts/drafts.service';
import { LogsService } from './logs/logs.service';
import { PreviewLogsController } from './logs/preview-logs.controller';
import { RunLogsController } from './logs/run-logs.controller';
import { RecipePipelinesController } from './of-recipe/recipe-pipelines.controller';
import { RecipePipelines } from './of-recipe/recipe-pipelines.service';
import { PreviewRunner } from './previews/preview-runner.service';
import { PreviewsController } from './previews/previews.controller';
import { PreviewsService } from './previews/previews.service';
import { BatchStart } from './runs/batch-start.service';
import { ProgramsController } from './runs/programs.controller';
import { RunOutputs } from './runs/run-outputs.service';
import { RunsController } from './runs/runs.controller';
import { RunsService } from './runs/runs.service';
import { SchedulesController } from './schedules/schedules.controller';
import { SchedulesService } from './schedules/schedules.service';
import { ValidationController } from './validation/validation.controller';
import { ValidationService } from './validation/validation.service';
import { PipelineWorkerModule } from './worker/pipeline-worker.module';

@Module({
  imports: [
    NamespacesModule,
    PipelineWorkerModule,
    PreferencesModule,
    RecipesModule,
    WorkersModule,
    WorkspacesModule,
  ],
  controllers: [
    ApplicationsController,
    RecipePipelinesController,
    ValidationController,
    DraftsController,
    PreviewsController,
    PreviewLogsController,
    ProgramsController,
    RunsController,
    RunLogsController,
    SchedulesController,
  ],
  providers: [
    ApplicationsService,
    BatchStart,
    DeploymentsService,
    DraftsService,
    LogsService,
    PreviewRunner,
    PreviewsService,
    RecipePipelines,
    RunOutputs,
    RunsService,
    SchedulesService,
    ValidationService,
  ],
  exports: [ApplicationsService, DeploymentsService, DraftsService],
})
export class PipelinesModule {}
