import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { PlatformModule } from '../platform/platform.module';
import { WorkersModule } from '../workers/workers.module';
import { ArtifactPropertiesController } from './artifact-properties.controller';
import { ArtifactPropertiesService } from './artifact-properties.service';
import { ArtifactsService } from './artifacts.service';
import { UserArtifactsController } from './user-artifacts.controller';

@Module({
  imports: [NamespacesModule, PlatformModule, WorkersModule],
  controllers: [UserArtifactsController, ArtifactPropertiesController],
  providers: [ArtifactsService, ArtifactPropertiesService],
  exports: [ArtifactsService],
})
export class ArtifactsModule {}
