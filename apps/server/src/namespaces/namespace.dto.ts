import { ApiProperty } from '@nestjs/swagger';

import { PatternField, TextField } from '../http/fields';
import type { Namespace } from './namespace.entity';

export class NamespacePath {
  @PatternField(
    { description: 'The namespace.', example: 'default' },
    /^[\w-]{1,255}$/,
    '1 to 255 ASCII letters, digits, _ or -',
  )
  readonly namespace!: string;
}

/** A namespace as CDAP names it inside the id of something else. */
export class NamespaceIdDto {
  @ApiProperty({ example: 'default' })
  name!: string;

  @ApiProperty({ type: 'integer', example: 0, description: 'Always 0.' })
  generation!: number;
}

export function namespaceIdOf(name: string): NamespaceIdDto {
  return { name, generation: 0 };
}

export class PutNamespaceDto {
  @TextField({ description: 'What it is for.', optional: true, example: 'The sales team' })
  readonly description?: string | null;
}

export class NamespaceDto extends NamespaceIdDto {
  @ApiProperty({ example: 'The sales team' })
  description!: string;

  @ApiProperty({ type: 'object', additionalProperties: true, example: {}, description: 'Empty.' })
  config!: object;
}

export function namespaceDtoOf({ name, description }: Namespace): NamespaceDto {
  return { ...namespaceIdOf(name), description, config: {} };
}
