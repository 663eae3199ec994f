import { AUTHENTICATION_ENTITIES } from '../authentication/entities';
import { AUTHORIZATION_ENTITIES } from '../authorization/entities';
import { BlobChunk, StoredBlob } from '../blobs/blob.entity';
import { CONNECTION_ENTITIES } from '../connections/connection.entity';
import { DirectiveConfig } from '../directives/directive-config.entity';
import { HUB_ENTITIES } from '../hub/entities';
import { Namespace } from '../namespaces/namespace.entity';
import { PIPELINE_ENTITIES } from '../pipelines/entities';
import { RecipeVersion, SavedRecipe } from '../recipes/recipe.entity';
import { Schema, SchemaVersion } from '../schemas/schema.entity';
import { SECRET_ENTITIES } from '../secrets/entities';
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
  ...AUTHENTICATION_ENTITIES,
  ...AUTHORIZATION_ENTITIES,
  ...PIPELINE_ENTITIES,
  ...SECRET_ENTITIES,
  ...HUB_ENTITIES,
];
