import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { MessageDto } from './envelopes';

class SpanDto {
  @ApiProperty({ type: 'integer', example: 0 })
  start!: number;

  @ApiProperty({ type: 'integer', example: 8, description: 'Exclusive.' })
  end!: number;
}

export class DiagnosticDto {
  @ApiProperty({ example: 'unknown-directive', description: 'A stable name for the problem.' })
  code!: string;

  @ApiProperty({ enum: ['error', 'warning'] })
  severity!: string;

  @ApiProperty({ type: 'integer', description: 'The entry in `directives`, from 1; 0 for none.' })
  line!: number;

  @ApiProperty({ description: 'Offsets into that entry, from 0, in UTF-16 units.' })
  span!: SpanDto;

  @ApiProperty({ type: 'integer', description: 'The directive, from 1; 0 for none.' })
  step!: number;

  @ApiProperty({ example: "There is no directive 'uppercse'." })
  message!: string;

  @ApiPropertyOptional({ example: "Did you mean 'uppercase'?" })
  hint?: string;

  @ApiPropertyOptional({ description: 'The input on which the run failed.' })
  file?: string;

  @ApiPropertyOptional({ type: 'integer', description: 'Its line, from 1.' })
  inputLine?: number;

  @ApiPropertyOptional()
  column?: string;

  @ApiPropertyOptional({ description: 'The start of the value, as the message quotes it.' })
  value?: string;
}

class FieldProblemDto {
  @ApiProperty({ example: 'sampling.limit' })
  field!: string;

  @ApiProperty({ example: 'must be a whole number from 0 to 2147483647' })
  message!: string;
}

export class ErrorDto extends MessageDto {
  @ApiPropertyOptional({ type: [FieldProblemDto], description: 'Every bad field of the request.' })
  fields?: FieldProblemDto[];

  @ApiPropertyOptional({ enum: ['parse', 'execute'], description: 'When a recipe failed.' })
  phase?: string;

  @ApiPropertyOptional({ type: [DiagnosticDto] })
  diagnostics?: DiagnosticDto[];

  @ApiPropertyOptional({ type: 'integer', description: 'The input row, from 0; -1 if unknown.' })
  rowIndex?: number;

  @ApiPropertyOptional({ type: 'integer', description: 'The directive, from 1; -1 if unknown.' })
  directiveIndex?: number;
}
