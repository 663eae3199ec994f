import { ApiProperty } from '@nestjs/swagger';
import { ValidateBy } from 'class-validator';

import { Field, PatternField, TextField, TextMapField } from '../http/fields';
import { NamespacePath } from '../namespaces/namespace.dto';

export const SECRET_NAME = /^[a-z\d_-]{1,255}$/;
export const SECRET_NAME_RULE = '1 to 255 lower-case ASCII letters, digits, _ or -';

const PROPERTIES = { owner: 'sales' };

export class SecretPath extends NamespacePath {
  @PatternField(
    { description: "The secret's name.", example: 'db-password' },
    SECRET_NAME,
    SECRET_NAME_RULE,
  )
  readonly name!: string;
}

/** Half a character has no UTF-8 form, so it would not come back as it was sent. */
function isSecretValue(value: unknown): boolean {
  return typeof value === 'string' && value.trim() !== '' && !/\p{Surrogate}/u.test(value);
}

export class PutSecretDto {
  @Field(
    { description: 'The value.', example: 'change-me' },
    { type: String },
    ValidateBy(
      { name: 'isSecretValue', validator: { validate: isSecretValue } },
      { message: 'must be text that is not blank, and has no half of a surrogate pair' },
    ),
  )
  readonly data!: string;

  @TextField({ description: 'What it is for. Not secret.', default: '', example: 'The shop' })
  readonly description?: string | null;

  @TextMapField({ description: 'Labels. Not secret.', optional: true, example: PROPERTIES })
  readonly properties?: Readonly<Record<string, string>> | null;
}

export class SecretMetadataDto {
  @ApiProperty({ example: 'db-password' })
  name!: string;

  @ApiProperty({ example: 'The shop' })
  description!: string;

  @ApiProperty({
    type: 'integer',
    format: 'int64',
    example: 1_797_811_200_000,
    description: 'When this value was stored.',
  })
  createdEpochMs!: number;

  @ApiProperty({ type: 'object', additionalProperties: { type: 'string' }, example: PROPERTIES })
  properties!: Readonly<Record<string, string>>;
}
