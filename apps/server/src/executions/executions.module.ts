import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { RecipesModule } from '../recipes/recipes.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { ExecuteController } from './execute.controller';
import { ExecuteV2Controller } from './execute-v2.controller';
import { ExecutionsService } from './executions.service';
import { ExecutionsV2Service } from './executions-v2.service';
import { SurveyController } from './survey.controller';
import { TransformController } from './transform.controller';

@Module({
  imports: [NamespacesModule, RecipesModule, WorkersModule, WorkspacesModule],
  controllers: [ExecuteController, ExecuteV2Controller, SurveyController, TransformController],
  providers: [ExecutionsService, ExecutionsV2Service],
  exports: [ExecutionsService],
})
export class ExecutionsModule {}
