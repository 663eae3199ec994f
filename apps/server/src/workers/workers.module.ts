import { Module } from '@nestjs/common';

import { StoredArtifactsModule } from '../artifacts/stored-artifacts.module';
import { BlobsModule } from '../blobs/blobs.module';
import { DirectiveConfigModule } from '../directives/directive-config.module';
import { SchemasModule } from '../schemas/schemas.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { RecipeWorkers } from './recipe-workers.service';
import { ServerCallsService } from './server-calls.service';

@Module({
  imports: [
    BlobsModule,
    DirectiveConfigModule,
    SchemasModule,
    StoredArtifactsModule,
    WorkspacesModule,
  ],
  providers: [RecipeWorkers, ServerCallsService],
  exports: [RecipeWorkers, ServerCallsService],
})
export class WorkersModule {}
