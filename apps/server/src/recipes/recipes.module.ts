import { Module } from '@nestjs/common';

import { NamespacesModule } from '../namespaces/namespaces.module';
import { RecipePagesService } from './recipe-pages.service';
import { RecipeTextController } from './recipe-text.controller';
import { RecipeUses } from './recipe-uses.service';
import { RecipeVersionsController } from './recipe-versions.controller';
import { RecipesController } from './recipes.controller';
import { RecipesService } from './recipes.service';

@Module({
  imports: [NamespacesModule],
  controllers: [RecipesController, RecipeVersionsController, RecipeTextController],
  providers: [RecipesService, RecipePagesService, RecipeUses],
  exports: [RecipesService, RecipeUses],
})
export class RecipesModule {}
