import { Module } from '@nestjs/common';

import { BlobsModule } from '../blobs/blobs.module';
import { NamespacesModule } from '../namespaces/namespaces.module';
import { WorkspacesController } from './workspaces.controller';
import { WorkspacesService } from './workspaces.service';

@Module({
  imports: [BlobsModule, NamespacesModule],
  controllers: [WorkspacesController],
  providers: [WorkspacesService],
  exports: [WorkspacesService],
})
export class WorkspacesModule {}
