import { IsIn } from 'class-validator';

import {
  BooleanField,
  ChoiceField,
  Field,
  FreeFormField,
  IntegerField,
  NameField,
  SectionField,
  TextField,
  TextListField,
} from '../http/fields';
import { RecipeNameField } from '../recipes/recipe.dto';

export const DEFAULT_SAMPLE_LIMIT = 100;
export const DEFAULT_RESULTS = 1000;

export function DirectivesField(optional = false): PropertyDecorator {
  const example = ['parse-as-csv body ,', 'drop body', 'set-columns a,b,c,d'];
  return TextListField({ description: 'The recipe, one entry each.', example, optional });
}

class ResultsSection {
  @IntegerField({ description: 'The most rows to return.', default: DEFAULT_RESULTS })
  readonly results?: number | null;
}

class WorkspaceSection extends ResultsSection {
  @TextField({ description: 'Not used: the path names the workspace.', optional: true })
  readonly name?: string | null;
}

class NamedWorkspaceSection extends ResultsSection {
  @NameField({ description: "The workspace's id.", example: 'body' })
  readonly name!: string;
}

class RecipeSection {
  @DirectivesField()
  readonly directives!: string[];

  @BooleanField({ description: 'Whether to save the recipe, if it succeeds.', default: false })
  readonly save?: boolean | null;

  @RecipeNameField({
    description: 'The name to save it under. `save` needs it.',
    requiredIf: isSaved,
  })
  readonly name?: string | null;
}

function isSaved(section: object): boolean {
  return (section as RecipeSection).save === true;
}

class SamplingSection {
  @ChoiceField({ description: 'How to sample. `none` is `first`.', default: 'first' }, [
    'first',
    'none',
  ])
  readonly method?: string | null;

  @IntegerField(
    { description: 'The seed of a random method.', optional: true, example: 1 },
    Number.MIN_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
  )
  readonly seed?: number | null;

  @IntegerField({
    description: 'The most rows to read. A CSV header is one.',
    default: DEFAULT_SAMPLE_LIMIT,
  })
  readonly limit?: number | null;
}

/** Version 1.0 of the request format. */
class RequestSections {
  @Field(
    { description: 'The version of the request format.', example: '1.0' },
    {
      oneOf: [
        { type: 'string', enum: ['1.0', '1'] },
        { type: 'number', enum: [1] },
      ],
    },
    IsIn([1, '1', '1.0'], { message: 'must be "1.0", the only version of the request format' }),
  )
  readonly version!: string | number;

  @SectionField({ description: 'What to run.' }, RecipeSection)
  readonly recipe!: RecipeSection;

  @SectionField({ description: 'Which rows to read.', optional: true }, SamplingSection)
  readonly sampling?: SamplingSection | null;

  @FreeFormField({ description: 'Anything, to keep with the workspace.', optional: true })
  readonly properties?: object | null;
}

export class ExecuteRequestDto extends RequestSections {
  @SectionField({ description: 'How much to return.', optional: true }, WorkspaceSection)
  readonly workspace?: WorkspaceSection | null;
}

/** For the route whose path names no workspace. */
export class NamedExecuteRequestDto extends RequestSections {
  @SectionField({ description: 'Where to run, and how much to return.' }, NamedWorkspaceSection)
  readonly workspace!: NamedWorkspaceSection;
}
