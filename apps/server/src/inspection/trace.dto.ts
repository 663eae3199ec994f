import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { RecipeChoiceDto } from '../executions/recipe-choice.dto';
import { RowCountsDto, WarningDto } from '../executions/run-response.dto';
import { SamplingDto, SamplingField, SamplingReportDto } from '../executions/sampling.dto';
import { DiagnosticDto } from '../http/error.dto';
import { BooleanField, IntegerField } from '../http/fields';

export const DEFAULT_ROWS_SHOWN = 1000;

const count = (example: number, description?: string): PropertyDecorator =>
  ApiProperty({ type: 'integer', example, description });

export class TraceRequestDto extends RecipeChoiceDto {
  @SamplingField()
  readonly sampling?: SamplingDto | null;

  @IntegerField({ description: 'The step to show in `detail`.', optional: true, example: 1 }, 1)
  readonly step?: number | null;

  @IntegerField({
    description: 'The most rows in `detail`, and the most removed ones.',
    default: DEFAULT_ROWS_SHOWN,
    example: 100,
  })
  readonly limit?: number | null;

  @BooleanField({ description: 'Whether `detail` leaves out unchanged rows.', default: false })
  readonly changedOnly?: boolean | null;
}

class StepRowCountsDto {
  @count(3)
  in!: number;

  @count(0, 'Extra rows, where it makes several of one.')
  added!: number;

  @count(2)
  out!: number;

  @count(1)
  filtered!: number;

  @count(0)
  rejected!: number;

  @count(0, 'Rows that it took as a header.')
  skipped!: number;
}

class RenameDto {
  @ApiProperty({ example: 'body_1' })
  from!: string;

  @ApiProperty({ example: 'id' })
  to!: string;
}

class ColumnChangesDto {
  @ApiProperty({ type: [String], example: ['city'] })
  added!: string[];

  @ApiProperty({ type: [String], example: ['body'] })
  removed!: string[];

  @ApiProperty({ type: [RenameDto] })
  renamed!: RenameDto[];
}

class StepTraceDto {
  @count(1, 'From 1. Comments and pragmas are no steps.')
  step!: number;

  @count(1, 'The entry in `directives`, from 1.')
  line!: number;

  @ApiProperty({ example: 'trim' })
  directive!: string;

  @ApiProperty({ description: '`in` + `added` = `out` + `filtered` + `rejected` + `skipped`.' })
  rows!: StepRowCountsDto;

  @ApiProperty({ description: 'What it did to the columns of at least one row.' })
  columns!: ColumnChangesDto;

  @ApiProperty({ type: [WarningDto] })
  warnings!: WarningDto[];
}

class CellDto {
  @ApiPropertyOptional({ example: 'Ana', description: 'Absent for a null.' })
  value?: string;

  @ApiProperty({ example: 'String' })
  type!: string;
}

class CellChangeDto {
  @ApiProperty({ example: 'name' })
  column!: string;

  @ApiPropertyOptional({ description: 'Absent when the step added the column.' })
  before?: CellDto;

  @ApiProperty()
  after!: CellDto;
}

class TracedRowDto {
  @count(2, 'The line of the input, from 1.')
  line!: number;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string' },
    description: 'Every cell as text. Null cells are left out.',
    example: { name: 'Ana' },
  })
  values!: object;
}

class ChangedRowDto extends TracedRowDto {
  @ApiProperty({ type: [CellChangeDto] })
  changes!: CellChangeDto[];
}

class RemovedRowDto extends TracedRowDto {
  @ApiProperty({ enum: ['filtered', 'rejected'], example: 'rejected' })
  reason!: string;

  @ApiPropertyOptional({ type: 'integer', example: 1, description: 'Of a rejection.' })
  code?: number;

  @ApiPropertyOptional({ example: 'age < 0', description: 'Of a rejection.' })
  message?: string;
}

class StepDetailDto {
  @count(1)
  step!: number;

  @ApiProperty({ type: [String], example: ['name'], description: 'The columns of `rows`.' })
  headers!: string[];

  @ApiProperty({ type: [ChangedRowDto], description: 'The rows as they left the step.' })
  rows!: ChangedRowDto[];

  @ApiProperty({ type: [RemovedRowDto], description: 'As they reached the step.' })
  removedRows!: RemovedRowDto[];

  @count(1, 'Shown or not.')
  changedRowCount!: number;

  @count(1, 'Shown or not.')
  changedCellCount!: number;
}

class TraceFailureDto {
  @ApiProperty({ example: "Line 3: There is no directive 'uppercse'." })
  message!: string;

  @ApiProperty({ enum: ['parse', 'execute'], example: 'parse' })
  phase!: string;

  @ApiProperty({ type: [DiagnosticDto] })
  diagnostics!: readonly DiagnosticDto[];

  @count(-1, 'The input row, from 0; -1 if unknown.')
  rowIndex!: number;

  @count(3, 'The directive, from 1; -1 if unknown.')
  directiveIndex!: number;
}

export class TraceResponseDto {
  @ApiProperty({ type: [StepTraceDto], description: 'After a failure, those before it.' })
  steps!: StepTraceDto[];

  @ApiPropertyOptional({ description: 'Of the step that was asked for, if it ran.' })
  detail?: StepDetailDto;

  @ApiPropertyOptional({ description: 'Why the trace ends early.' })
  failure?: TraceFailureDto;

  @ApiProperty({ description: 'Of all of `steps` together.' })
  rowCounts!: RowCountsDto;

  @ApiProperty({ type: [WarningDto], description: 'Those that belong to no step.' })
  warnings!: WarningDto[];

  @ApiProperty({ description: 'The rows that were read.' })
  sampling!: SamplingReportDto;
}
