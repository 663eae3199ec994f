import { Module } from '@nestjs/common';

import { BlobsModule } from '../blobs/blobs.module';
import { NamespacesModule } from '../namespaces/namespaces.module';
import { WorkspacesController } from './workspaces.controller';
import { WorkspacesService } from './workspaces.service';
import { WorkspacesV2Controller } from './workspaces-v2.controller';

@Module({
  imports: [BlobsModule, NamespacesModule],
  controllers: [WorkspacesController, WorkspacesV2Controller],
  providers: [WorkspacesService],
  exports: [WorkspacesService],
})
export class WorkspacesModule {}
