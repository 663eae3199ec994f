import { IsArray, IsObject } from 'class-validator';

import { Field, IntegerField, NameField, SectionField, TextListField } from '../http/fields';
import { DirectivesField } from './execute-request.dto';

export class RecipeReference {
  @NameField({ description: "A saved recipe's name.", example: 'my-recipe' })
  readonly name!: string;

  @IntegerField({ description: 'By default, the latest.', optional: true, example: 1 }, 1)
  readonly version?: number | null;
}

/** Directives or a saved recipe, and not both. */
export class RecipeChoiceDto {
  @DirectivesField(true)
  readonly directives?: string[] | null;

  @SectionField(
    { description: 'A saved recipe, in place of `directives`.', optional: true },
    RecipeReference,
  )
  readonly recipe?: RecipeReference | null;
}

const ROWS_RULE = 'must be a list of objects';

export class TransformRequestDto extends RecipeChoiceDto {
  @Field(
    {
      description: 'The input. A number is typed by its text, and `{"$bytes": base64}` is bytes.',
      example: [{ body: '1,Ana,Porto,4' }],
    },
    { type: 'array', items: { type: 'object', additionalProperties: true } },
    IsArray({ message: ROWS_RULE }),
    IsObject({ each: true, message: ROWS_RULE }),
  )
  readonly rows!: object[];
}

export class CheckRequestDto extends RecipeChoiceDto {
  @TextListField({
    description: 'The columns of the input, if known.',
    optional: true,
    example: ['body'],
  })
  readonly columns?: string[] | null;
}
