import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { WorkersModule } from '../workers/workers.module';
import { InstalledArtifactsController } from './artifacts.controller';
import { InfoController } from './info.controller';
import { InstalledArtifacts } from './installed-artifacts.service';
import { PlatformController } from './platform.controller';

@Module({
  imports: [NamespacesModule, WorkersModule],
  controllers: [InfoController, PlatformController, InstalledArtifactsController],
  providers: [InstalledArtifacts],
  exports: [InstalledArtifacts],
})
export class PlatformModule {}
