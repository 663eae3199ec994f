import { Module } from '@nestjs/common';

import { BlobsModule } from '../blobs/blobs.module';
import { ExecutionsModule } from '../executions/executions.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { ExportsController } from './exports.controller';
import { ExportsService } from './exports.service';

@Module({
  imports: [BlobsModule, ExecutionsModule, WorkersModule, WorkspacesModule],
  controllers: [ExportsController],
  providers: [ExportsService],
})
export class ExportsModule {}
