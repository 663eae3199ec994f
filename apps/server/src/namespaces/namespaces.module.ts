import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';

import { BlobsModule } from '../blobs/blobs.module';
import { NamespacesController } from './namespaces.controller';
import { NamespacesService } from './namespaces.service';
import { SystemNamespaceGuard } from './system-namespace.guard';

@Module({
  imports: [BlobsModule],
  controllers: [NamespacesController],
  providers: [NamespacesService, { provide: APP_GUARD, useClass: SystemNamespaceGuard }],
  exports: [NamespacesService],
})
export class NamespacesModule {}
