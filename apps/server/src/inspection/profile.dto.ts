import { SCALES } from '@drover/runner/profile/scales';
import { LONGEST_VALUE } from '@drover/runner/profile/value-counts';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { RecipeChoiceDto } from '../executions/recipe-choice.dto';
import { RowCountsDto, WarningDto } from '../executions/run-response.dto';
import { SamplingDto, SamplingField, SamplingReportDto } from '../executions/sampling.dto';
import { BooleanField, IntegerField } from '../http/fields';

export const DEFAULT_TOP_VALUES = 10;
export const DEFAULT_BINS = 20;

const count = (example: number, description?: string): PropertyDecorator =>
  ApiProperty({ type: 'integer', example, description });

export class ProfileRequestDto extends RecipeChoiceDto {
  @SamplingField()
  readonly sampling?: SamplingDto | null;

  @BooleanField({ description: 'Whether to read every row, and no sample.', default: false })
  readonly whole?: boolean | null;

  @IntegerField({ description: 'The most top values.', default: DEFAULT_TOP_VALUES }, 0, 500)
  readonly topValues?: number | null;

  @IntegerField({ description: 'The most bins in a histogram.', default: DEFAULT_BINS }, 2, 100)
  readonly bins?: number | null;
}

class TopValueDto {
  @ApiProperty({ example: '31', description: 'Bytes are base64.' })
  value!: string;

  @count(2)
  count!: number;

  @ApiPropertyOptional({
    example: true,
    description: `Whether \`value\` is only the first ${LONGEST_VALUE} characters.`,
  })
  truncated?: boolean;
}

class RangeDto {
  @ApiProperty({ enum: SCALES.map(({ name }) => name), example: 'number' })
  scale!: string;

  @count(3, 'The values that have a place on that scale.')
  count!: number;

  @ApiProperty({ example: '31' })
  min!: string;

  @ApiProperty({ example: '47' })
  max!: string;
}

class BinDto {
  @ApiProperty({ example: '30' })
  from!: string;

  @ApiProperty({ example: '35', description: 'Exclusive, unless it equals `from`.' })
  to!: string;

  @count(2)
  count!: number;
}

class ColumnProfileDto {
  @ApiProperty({ example: 'age' })
  name!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'integer' },
    description: 'How many values have each type. Nulls have none.',
    example: { String: 3 },
  })
  types!: object;

  @count(0)
  nullCount!: number;

  @count(0, 'Empty texts.')
  emptyCount!: number;

  @count(0, 'Rows that lack the column.')
  absentCount!: number;

  @count(2, 'Different texts. Null is none.')
  distinctCount!: number;

  @ApiProperty({
    example: false,
    description: 'Whether `distinctCount` is an estimate, and `topValues` may count too few.',
  })
  estimated!: boolean;

  @ApiProperty({ type: [TopValueDto], description: 'Most frequent first.' })
  topValues!: TopValueDto[];

  @ApiPropertyOptional({ description: 'Absent when no value can be measured.' })
  range?: RangeDto;

  @ApiProperty({ type: [BinDto], description: "On the range's scale. It is always exact." })
  histogram!: BinDto[];
}

export class ProfileResponseDto {
  @count(3, 'The rows that came out of the directives.')
  rowCount!: number;

  @count(100_000, 'A column with at most this many different values is counted exactly.')
  exactUpTo!: number;

  @ApiProperty({ type: [ColumnProfileDto], description: 'In order of first appearance.' })
  columns!: ColumnProfileDto[];

  @ApiProperty()
  rowCounts!: RowCountsDto;

  @ApiProperty({ type: [WarningDto] })
  warnings!: WarningDto[];

  @ApiPropertyOptional({ description: 'The rows that were read. Absent with `whole`.' })
  sampling?: SamplingReportDto;
}
