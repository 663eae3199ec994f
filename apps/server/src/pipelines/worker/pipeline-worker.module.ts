import { Module } from '@nestjs/common';

import { AuthenticationModule } from '../../authentication/authentication.module';
import { BlobsModule } from '../../blobs/blobs.module';
import { ConnectionsModule } from '../../connections/connections.module';
import { DirectiveConfigModule } from '../../directives/directive-config.module';
import { PreferencesModule } from '../../preferences/preferences.module';
import { RecipesModule } from '../../recipes/recipes.module';
import { WorkersModule } from '../../workers/workers.module';
import { WorkspacesModule } from '../../workspaces/workspaces.module';
import { PipelineLookups } from '../process/pipeline-lookups.service';
import { BullRunQueue } from '../queue/bull-run-queue';
import { RunQueue } from '../queue/run-queue';
import { RunStarter } from '../runs/run-starter.service';
import { PipelineWorker } from './pipeline-worker.service';
import { RunTakerService } from './run-taker.service';
import { ScheduleFirer } from './schedule-firer.service';

/** All that it takes to start and carry out runs. It has no routes of its own. */
@Module({
  imports: [
    AuthenticationModule,
    BlobsModule,
    ConnectionsModule,
    DirectiveConfigModule,
    PreferencesModule,
    RecipesModule,
    WorkersModule,
    WorkspacesModule,
  ],
  providers: [
    { provide: RunQueue, useClass: BullRunQueue },
    PipelineLookups,
    PipelineWorker,
    RunStarter,
    RunTakerService,
    ScheduleFirer,
  ],
  exports: [PipelineLookups, RunStarter],
})
export class PipelineWorkerModule {}
