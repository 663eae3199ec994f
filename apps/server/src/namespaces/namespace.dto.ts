import { ApiProperty } from '@nestjs/swagger';

import { PatternField } from '../http/fields';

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
