import { IsIn } from 'class-validator';

import {
  BooleanField,
  Field,
  FreeFormField,
  IntegerField,
  NameField,
  SectionField,
  TextField,
  TextListField,
} from '../http/fields';
import { RecipeNameField } from '../recipes/recipe.dto';
import { type SamplingDto, SamplingField } from './sampling.dto';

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

  @SamplingField('By default, the first 100.')
  readonly sampling?: SamplingDto | null;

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
