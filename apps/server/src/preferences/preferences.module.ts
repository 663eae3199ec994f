import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { PipelinePreferencesController } from './pipeline-preferences.controller';
import { PreferencesController } from './preferences.controller';
import { PreferencesService } from './preferences.service';

@Module({
  imports: [NamespacesModule],
  controllers: [PreferencesController, PipelinePreferencesController],
  providers: [PreferencesService],
  exports: [PreferencesService],
})
export class PreferencesModule {}
