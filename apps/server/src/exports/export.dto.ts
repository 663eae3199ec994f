import { FORMAT_NAMES, type FormatName } from '@drover/formats/output/formats';
import { ArrayNotEmpty } from 'class-validator';

import { RecipeChoiceDto } from '../executions/recipe-choice.dto';
import {
  BooleanField,
  BooleanParameter,
  ChoiceField,
  IntegerParameter,
  NameField,
  TextListField,
} from '../http/fields';

const FormatField = (): PropertyDecorator =>
  ChoiceField({ description: 'The format of the file.', default: 'csv' }, FORMAT_NAMES);

const RowsField = (): PropertyDecorator =>
  ChoiceField(
    {
      description: 'Which rows to give. Rejected ones come as JSON Lines, with reasons.',
      default: 'written',
    },
    ['written', 'rejected'],
  );

const GUARD = {
  description: "Whether CSV text that a spreadsheet would run gets a `'` first.",
  default: true,
};

/** Without `directives` or `recipe`, the workspace's own directives run. */
export class ExportRequestDto extends RecipeChoiceDto {
  @FormatField()
  readonly format?: FormatName | null;

  @RowsField()
  readonly rows?: 'written' | 'rejected' | null;

  @BooleanField(GUARD)
  readonly guardFormulas?: boolean | null;

  @ArrayNotEmpty({ message: 'must name a column, or be left out to write them all' })
  @TextListField({ description: 'Exactly the columns to write, in order.', optional: true })
  readonly columns?: string[] | null;
}

/** The same for a link, which has no body. */
export class ExportQuery {
  @FormatField()
  readonly format?: FormatName;

  @RowsField()
  readonly rows?: 'written' | 'rejected';

  @BooleanParameter(GUARD)
  readonly guardFormulas?: boolean;

  @NameField({
    description: "A saved recipe to run, in place of the workspace's directives.",
    optional: true,
  })
  readonly recipe?: string;

  @IntegerParameter({ description: 'Its version. By default, the latest.', optional: true }, 1)
  readonly version?: number;
}
