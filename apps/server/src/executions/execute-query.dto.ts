import { ApiProperty } from '@nestjs/swagger';

import { IntegerParameter, TextListField } from '../http/fields';
import { DEFAULT_RESULTS, type ExecuteRequestDto } from './execute-request.dto';
import { ExecuteResponseDto } from './run-response.dto';

/** The form that CDAP documents for a GET. */
export class ExecuteQuery {
  @TextListField({
    description: 'The recipe: give the parameter once for each entry.',
    optional: true,
    example: ['parse-as-csv body ,'],
    fromText: (only) => [only],
  })
  readonly directive?: string[];

  @IntegerParameter({
    description: 'The most rows to read. A CSV header is one.',
    default: DEFAULT_RESULTS,
    example: 100,
  })
  readonly limit?: number;
}

export function requestOfQuery({
  directive = [],
  limit = DEFAULT_RESULTS,
}: ExecuteQuery): ExecuteRequestDto {
  return { version: 1, recipe: { directives: directive }, sampling: { limit } };
}

export class ExecuteByQueryResponseDto extends ExecuteResponseDto {
  @ApiProperty({ type: 'integer', example: 1, description: 'The same as `count`.' })
  items!: number;

  @ApiProperty({
    type: 'array',
    items: { type: 'object', additionalProperties: { type: 'string' } },
    description: 'The same as `values`.',
    example: [{ a: '1', b: 'Ana' }],
  })
  value!: object[];
}
