import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { WorkersModule } from '../workers/workers.module';
import { ConfigController } from './config.controller';
import { DirectiveConfigModule } from './directive-config.module';
import { DirectivesController } from './directives.controller';
import { DirectivesService } from './directives.service';

@Module({
  imports: [DirectiveConfigModule, NamespacesModule, WorkersModule],
  controllers: [ConfigController, DirectivesController],
  providers: [DirectivesService],
})
export class DirectivesModule {}
