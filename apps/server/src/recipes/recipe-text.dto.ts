import { IntegerParameter, TextField } from '../http/fields';
import { NamespacePath } from '../namespaces/namespace.dto';
import { RecipeNameField } from './recipe.dto';

export class ExportRecipeQuery {
  @IntegerParameter({ description: 'By default, the latest.', optional: true }, 1)
  readonly version?: number;
}

export class ImportRecipePath extends NamespacePath {
  @RecipeNameField({ description: 'The name to save it under.' })
  readonly name!: string;
}

export class ImportRecipeQuery {
  @TextField({ description: 'By default, the description stays as it is.', optional: true })
  readonly description?: string;
}
