import { Module } from '@nestjs/common';

import { BlobsModule } from '../blobs/blobs.module';
import { ExecutionsModule } from '../executions/executions.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { InspectionController } from './inspection.controller';
import { InspectionService } from './inspection.service';

@Module({
  imports: [BlobsModule, ExecutionsModule, WorkersModule, WorkspacesModule],
  controllers: [InspectionController],
  providers: [InspectionService],
})
export class InspectionModule {}
