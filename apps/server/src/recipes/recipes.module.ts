import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { RecipePagesService } from './recipe-pages.service';
import { RecipesController } from './recipes.controller';
import { RecipesService } from './recipes.service';

@Module({
  imports: [NamespacesModule],
  controllers: [RecipesController],
  providers: [RecipesService, RecipePagesService],
  exports: [RecipesService],
})
export class RecipesModule {}
