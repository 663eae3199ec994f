import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { IntegerParameter } from '../http/fields';

export class RecipeDiffQuery {
  @IntegerParameter({ description: 'By default, the one before `to`.', optional: true }, 1)
  readonly from?: number;

  @IntegerParameter({ description: 'By default, the latest.', optional: true }, 1)
  readonly to?: number;
}

export class DiffEntryDto {
  @ApiProperty({ enum: ['kept', 'removed', 'added'] })
  change!: 'kept' | 'removed' | 'added';

  @ApiProperty({ example: 'drop body' })
  directive!: string;

  @ApiPropertyOptional({ type: 'integer', example: 1, description: 'Its place in `from`, from 1.' })
  fromLine?: number;

  @ApiPropertyOptional({ type: 'integer', example: 1, description: 'Its place in `to`, from 1.' })
  toLine?: number;
}

class DescriptionChangeDto {
  @ApiProperty({ example: '' })
  from!: string;

  @ApiProperty({ example: 'Splits the lines' })
  to!: string;
}

export class RecipeDiffDto {
  @ApiProperty({ type: 'integer', example: 1 })
  from!: number;

  @ApiProperty({ type: 'integer', example: 2 })
  to!: number;

  @ApiProperty({ type: [DiffEntryDto], description: 'The entries of both versions, in order.' })
  entries!: DiffEntryDto[];

  @ApiPropertyOptional({ description: 'Absent if it is the same in both.' })
  description?: DescriptionChangeDto;
}
