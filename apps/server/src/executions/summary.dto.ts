import {
  ApiExtraModels,
  ApiProperty,
  ApiPropertyOptional,
  getSchemaPath,
  OmitType,
} from '@nestjs/swagger';

import { MessageDto } from '../http/envelopes';
import { SamplingReportDto } from './sampling.dto';

const SHARES = { type: 'object', additionalProperties: { type: 'number' } } as const;

class ColumnStatisticsDto {
  @ApiProperty({
    ...SHARES,
    description: 'Percentages of the rows. Zeros are left out.',
    example: { 'non-null': 75, null: 25, empty: 25 },
  })
  general!: object;

  @ApiPropertyOptional({
    ...SHARES,
    description: 'The percentage of the rows whose text looks like each kind of thing.',
    example: { Integer: 50 },
  })
  types?: object;
}

class NameVerdictDto {
  @ApiProperty({ example: false })
  valid!: boolean;

  @ApiPropertyOptional({ example: "The column name 'order' is a reserved word." })
  message?: string;
}

@ApiExtraModels(ColumnStatisticsDto, NameVerdictDto)
export class SummaryDto {
  @ApiProperty({
    type: 'object',
    additionalProperties: { $ref: getSchemaPath(ColumnStatisticsDto) },
    example: { a: { general: { 'non-null': 100 }, types: { Integer: 50 } } },
  })
  statistics!: object;

  @ApiProperty({
    type: 'object',
    additionalProperties: { $ref: getSchemaPath(NameVerdictDto) },
    example: { a: { valid: true } },
  })
  validation!: object;
}

export class SummaryResponseDto extends OmitType(MessageDto, ['values']) {
  @ApiProperty({ type: 'integer', example: 2, description: 'Always 2: the members of `values`.' })
  count!: number;

  @ApiProperty()
  values!: SummaryDto;

  @ApiProperty({ description: 'Which rows were read.' })
  sampling!: SamplingReportDto;
}

export class SummaryByQueryResponseDto extends SummaryResponseDto {
  @ApiProperty({ type: 'integer', example: 2, description: 'The same as `count`.' })
  items!: number;

  @ApiProperty({ description: 'The same as `values`.' })
  value!: SummaryDto;
}

export class SchemaFieldDto {
  @ApiProperty({ example: 'a' })
  name!: string;

  @ApiProperty({
    oneOf: [
      { type: 'array', items: {} },
      { type: 'object', additionalProperties: true },
      { type: 'string' },
    ],
    description: "In CDAP's dialect of Avro.",
    example: ['string', 'null'],
  })
  type!: unknown;
}
