import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { ConnectionSecrets } from './connection-secrets.service';
import { ConnectionsController } from './connections.controller';
import { ConnectionsService } from './connections.service';
import { ConnectorsController } from './connectors.controller';
import { SampledWorkspacesController } from './sampled-workspaces.controller';
import { SampledWorkspacesService } from './sampled-workspaces.service';
import { SourcesController } from './sources.controller';
import { SourcesService } from './sources.service';

@Module({
  imports: [NamespacesModule, WorkersModule, WorkspacesModule],
  controllers: [
    ConnectionsController,
    ConnectorsController,
    SourcesController,
    SampledWorkspacesController,
  ],
  providers: [ConnectionSecrets, ConnectionsService, SourcesService, SampledWorkspacesService],
  exports: [ConnectionsService],
})
export class ConnectionsModule {}
