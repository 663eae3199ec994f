import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { RecipesModule } from '../recipes/recipes.module';
import { WorkersModule } from '../workers/workers.module';
import { WorkspacesModule } from '../workspaces/workspaces.module';
import { ExecuteController } from './execute.controller';
import { ExecutionsService } from './executions.service';
import { TransformController } from './transform.controller';

@Module({
  imports: [NamespacesModule, RecipesModule, WorkersModule, WorkspacesModule],
  controllers: [ExecuteController, TransformController],
  providers: [ExecutionsService],
  exports: [ExecutionsService],
})
export class ExecutionsModule {}
