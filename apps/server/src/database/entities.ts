import { BlobChunk, StoredBlob } from '../blobs/blob.entity';
import { CONNECTION_ENTITIES } from '../connections/connection.entity';
import { DirectiveConfig } from '../directives/directive-config.entity';
import { Namespace } from '../namespaces/namespace.entity';
import { RecipeVersion, SavedRecipe } from '../recipes/recipe.entity';
import { Schema, SchemaVersion } from '../schemas/schema.entity';
import { Workspace } from '../workspaces/workspace.entity';

export const ENTITIES = [
  Namespace,
  DirectiveConfig,
  StoredBlob,
  BlobChunk,
  Workspace,
  SavedRecipe,
  RecipeVersion,
  Schema,
  SchemaVersion,
  ...CONNECTION_ENTITIES,
];
