import { applyDecorators, type Type } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiProperty, getSchemaPath } from '@nestjs/swagger';

export class MessageDto {
  @ApiProperty({ type: 'integer', example: 200 })
  status!: number;

  @ApiProperty({ example: 'Success' })
  message!: string;

  @ApiProperty({
    type: 'array',
    items: { type: 'object' },
    description: 'Always empty.',
    example: [],
  })
  values!: never[];
}

export class ListDto<Item> {
  @ApiProperty({ type: 'integer', example: 200 })
  status!: number;

  @ApiProperty({ example: 'Success' })
  message!: string;

  @ApiProperty({ type: 'integer', example: 1, description: 'The number of `values`.' })
  count!: number;

  values!: Item[];

  @ApiProperty({ example: 'false', description: 'Always the text `false`, as in CDAP.' })
  truncated!: string;
}

/** The list of the v2 routes, which has neither `status` nor `truncated`. */
export class ListV2Dto<Item> {
  @ApiProperty({ example: 'Success' })
  message!: string;

  @ApiProperty({ type: 'integer', example: 1, description: 'The number of `values`.' })
  count!: number;

  values!: Item[];
}

export function listV2Of<Item>(values: Item[]): ListV2Dto<Item> {
  return { message: 'Success', count: values.length, values };
}

export function messageOf(message: string): MessageDto {
  return { status: 200, message, values: [] };
}

export function listOf<Item>(values: Item[]): ListDto<Item> {
  return { status: 200, message: 'Success', count: values.length, values, truncated: 'false' };
}

export function ApiListResponse(
  item: Type | 'integer' | 'string',
  description: string,
): MethodDecorator {
  const items = typeof item === 'string' ? { type: item } : { $ref: getSchemaPath(item) };
  const values = {
    type: 'object',
    required: ['values'],
    properties: { values: { type: 'array', items } },
  };
  return applyDecorators(
    ApiExtraModels(ListDto, ...(typeof item === 'string' ? [] : [item])),
    ApiOkResponse({ description, schema: { allOf: [{ $ref: getSchemaPath(ListDto) }, values] } }),
  );
}
