import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ListDto } from '../http/envelopes';
import { DiagnosticDto } from '../http/error.dto';
import { MOST_ERRORS_SHOWN, MOST_WARNINGS_SHOWN } from '../workers/tasks/preview-result';
import { SamplingReportDto } from './sampling.dto';

const TEXT_BY_COLUMN = { type: 'object', additionalProperties: { type: 'string' } } as const;

class RejectedRowDto {
  @ApiPropertyOptional({ example: 'people.csv' })
  file?: string;

  @ApiProperty({ type: 'integer', example: 7, description: 'The line of the input, from 1.' })
  line!: number;

  @ApiPropertyOptional({ type: 'integer', example: 3, description: 'The directive, from 1.' })
  step?: number;

  @ApiProperty({ type: 'integer', example: 1 })
  code!: number;

  @ApiProperty()
  message!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string', nullable: true },
    description: 'The row as it reached that directive.',
  })
  row!: object;
}

export class WarningDto {
  @ApiProperty({ example: 'unknown-column' })
  code!: string;

  @ApiProperty({ example: "No row had a column 'citty'.", description: 'Of the first time.' })
  message!: string;

  @ApiPropertyOptional({ example: "Did you mean 'city'?" })
  hint?: string;

  @ApiProperty({ type: 'integer', example: 1, description: 'How often it happened.' })
  count!: number;

  @ApiPropertyOptional({
    type: 'integer',
    description: 'Absent if it is about reading or writing.',
  })
  step?: number;

  @ApiPropertyOptional({ example: 'trim' })
  directive?: string;

  @ApiPropertyOptional()
  file?: string;

  @ApiPropertyOptional({ type: 'integer', description: 'The line of the input, from 1.' })
  line?: number;
}

export class RowCountsDto {
  @ApiProperty({ type: 'integer' })
  read!: number;

  @ApiProperty({ type: 'integer', description: 'Extra rows from steps that make several of one.' })
  added!: number;

  @ApiProperty({ type: 'integer', description: 'Rows that came out, returned or not.' })
  written!: number;

  @ApiProperty({ type: 'integer' })
  filtered!: number;

  @ApiProperty({ type: 'integer' })
  rejected!: number;

  @ApiProperty({ type: 'integer', description: 'Headers, titles and blank lines.' })
  skipped!: number;
}

export class RunResponseDto extends ListDto<object> {
  @ApiProperty({
    type: 'array',
    items: TEXT_BY_COLUMN,
    description: 'The rows, with every cell as text. Null cells are left out.',
    example: [{ a: '1', b: 'Ana' }],
  })
  override values!: object[];

  @ApiProperty({
    type: [String],
    example: ['a', 'b'],
    description: 'In order of first appearance.',
  })
  headers!: string[];

  @ApiProperty({ ...TEXT_BY_COLUMN, example: { a: 'Int', b: 'String' } })
  types!: object;

  @ApiProperty({
    type: [RejectedRowDto],
    description: `The first ${MOST_ERRORS_SHOWN} rejected rows.`,
  })
  errors!: RejectedRowDto[];

  @ApiProperty({ type: 'integer', example: 0 })
  errorCount!: number;

  @ApiProperty({
    type: [WarningDto],
    description: `The first ${MOST_WARNINGS_SHOWN} kinds of warning.`,
  })
  warnings!: WarningDto[];

  @ApiProperty({ type: 'integer', example: 0 })
  warningCount!: number;

  @ApiProperty({ description: '`read` + `added` = `written` + `filtered` + `rejected`.' })
  rowCounts!: RowCountsDto;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'integer' },
    description: 'The counters that `send-to-error` raised.',
  })
  counters!: object;
}

class SavedRecipeDto {
  @ApiProperty({ example: 'my-recipe' })
  name!: string;

  @ApiProperty({ type: 'integer', example: 1 })
  version!: number;
}

export class ExecuteResponseDto extends RunResponseDto {
  @ApiProperty({ description: 'Which rows were read.' })
  sampling!: SamplingReportDto;

  @ApiProperty({ type: [String], example: ['a', 'b'], description: 'The same as `headers`.' })
  header!: string[];

  @ApiProperty({ type: [String], description: 'Those of the request.' })
  directives!: string[];

  @ApiPropertyOptional({ description: 'What `save` stored.' })
  recipe?: SavedRecipeDto;
}

class ColumnLineageDto {
  @ApiProperty({ example: 'name' })
  name!: string;

  @ApiProperty({
    type: [String],
    example: ['first', 'last'],
    description:
      'The input columns that it is made from. `*` is any that the recipe does not name.',
  })
  from!: readonly string[];

  @ApiProperty({
    type: 'integer',
    isArray: true,
    example: [1],
    description: 'The steps that make it.',
  })
  steps!: readonly number[];
}

export class CheckResponseDto {
  @ApiProperty({ description: 'Whether no diagnostic is an error.' })
  valid!: boolean;

  @ApiProperty({ type: [DiagnosticDto] })
  diagnostics!: readonly DiagnosticDto[];

  @ApiProperty({
    type: [String],
    example: ['first', 'last'],
    description: 'The input columns needed.',
  })
  inputs!: readonly string[];

  @ApiProperty({ type: [ColumnLineageDto], description: 'The output columns that can be named.' })
  lineage!: readonly ColumnLineageDto[];

  @ApiProperty({ description: 'Whether the output has no columns but those.' })
  complete!: boolean;
}
