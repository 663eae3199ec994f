import { RecipeReference } from '../../executions/recipe-choice.dto';
import { FreeFormField, NameField, SectionField, TextField } from '../../http/fields';
import { PlainNameField } from '../paths';

const PLUGIN = "A stage's `plugin`: its `name`, `type` and `properties`.";

export class CreatePipelineDto {
  @PlainNameField('It must be free.', 'people')
  readonly name!: string;

  @TextField({ description: 'What it is for.', optional: true })
  readonly description?: string | null;

  @SectionField(
    {
      description:
        'Without a version, each run takes the latest. Without a recipe, the directives of the ' +
        "workspace are saved as one, under the pipeline's name.",
      optional: true,
      example: { name: 'my-recipe' },
    },
    RecipeReference,
  )
  readonly recipe?: RecipeReference | null;

  @NameField({
    description:
      'The id of the workspace that gives the source and the schema. By default, the newest that ' +
      'has the directives of the recipe.',
    optional: true,
    example: 'people',
  })
  readonly workspace?: string | null;

  @FreeFormField({ description: `${PLUGIN} By default, the workspace's data.`, optional: true })
  readonly source?: object | null;

  @FreeFormField({ description: `${PLUGIN} By default, CSV in \`<name>/output\`.`, optional: true })
  readonly sink?: object | null;

  @FreeFormField({
    description: `${PLUGIN} For rejected rows. By default, JSON Lines in \`<name>/errors\`.`,
    optional: true,
  })
  readonly errorSink?: object | null;

  @FreeFormField({
    description: "Of the recipe's result. By default, what it gives on the workspace.",
    optional: true,
  })
  readonly schema?: object | null;
}
