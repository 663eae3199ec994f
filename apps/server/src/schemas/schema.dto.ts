import type { SchemaType } from '@drover/engine';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ChoiceField, IntegerParameter, NameField, TextField } from '../http/fields';
import { NamespaceIdDto, NamespacePath } from '../namespaces/namespace.dto';

const SCHEMA_TYPES: readonly SchemaType[] = [
  'avro',
  'protobuf-desc',
  'protobuf-binary',
  'copybook',
];

export class SchemaPath extends NamespacePath {
  @NameField({ description: "The schema's id.", example: 'orders' })
  readonly id!: string;
}

export class SchemaVersionPath extends SchemaPath {
  @IntegerParameter({ description: 'The version, from 1.', example: 1 })
  readonly version!: number;
}

export class CreateSchemaQuery {
  @NameField({ description: 'The id by which recipes name the schema.', example: 'orders' })
  readonly id!: string;

  @NameField({ description: 'The name to show.', example: 'Orders' })
  readonly name!: string;

  @TextField({ description: 'What it describes.', example: 'Orders from the shop' })
  readonly description!: string;

  @ChoiceField({ description: 'The kind of schema.' }, SCHEMA_TYPES)
  readonly type!: SchemaType;
}

class SchemaIdDto {
  @ApiProperty()
  namespace!: NamespaceIdDto;

  @ApiProperty({ example: 'orders' })
  id!: string;
}

export class UploadedSchemaDto extends SchemaIdDto {
  @ApiProperty({ type: 'integer', example: 1 })
  version!: number;
}

export class SchemaDto extends SchemaIdDto {
  @ApiProperty({ example: 'Orders' })
  name!: string;

  @ApiProperty({ example: 'Orders from the shop' })
  description!: string;

  @ApiProperty({ enum: SCHEMA_TYPES })
  type!: string;

  @ApiProperty({ type: 'integer', isArray: true, example: [1] })
  versions!: number[];

  @ApiPropertyOptional({ example: '22737472696e6722', description: 'The uploaded bytes, in hex.' })
  specification?: string;

  @ApiPropertyOptional({
    type: 'integer',
    example: 1,
    description: 'The version of `specification`.',
  })
  current?: number;
}
