import { ApiProperty } from '@nestjs/swagger';

import { ListV2Dto } from '../http/envelopes';
import { ArtifactDto } from '../platform/artifacts';

class TokenDto {
  @ApiProperty({ type: 'integer', example: 0 })
  ordinal!: number;

  @ApiProperty({ example: false })
  optional!: boolean;

  @ApiProperty({ example: 'column' })
  name!: string;

  @ApiProperty({ example: 'COLUMN_NAME' })
  type!: string;
}

class ArgumentsDto {
  @ApiProperty({ example: 'trim' })
  directive!: string;

  @ApiProperty({ type: [TokenDto] })
  tokens!: TokenDto[];
}

export class DirectiveDto {
  @ApiProperty({ example: 'trim' })
  directive!: string;

  @ApiProperty({ example: 'trim :column' })
  usage!: string;

  @ApiProperty({ example: 'Removes white space from both ends of a text.' })
  description!: string;

  @ApiProperty({ enum: ['SYSTEM', 'USER'], example: 'SYSTEM', description: '`USER` is a plugin.' })
  scope!: 'SYSTEM' | 'USER';

  @ApiProperty({ type: [String], example: ['text'] })
  categories!: string[];

  @ApiProperty()
  arguments!: ArgumentsDto;
}

export class DirectiveListDto extends ListV2Dto<DirectiveDto> {
  @ApiProperty({ type: [DirectiveDto] })
  override values!: DirectiveDto[];
}

export class UsageDto extends DirectiveDto {
  @ApiProperty({ example: false })
  excluded!: boolean;

  @ApiProperty({ example: false })
  alias!: boolean;
}

export class PluginDirectiveDto {
  @ApiProperty({ example: 'slugify' })
  name!: string;

  @ApiProperty({ example: 'Turns text into lower-case words that are safe in a URL.' })
  description!: string;

  @ApiProperty({ example: 'directive' })
  type!: string;

  @ApiProperty({ example: 'slugify', description: 'The name again: a plugin has no Java class.' })
  class!: string;

  @ApiProperty()
  artifact!: ArtifactDto;
}

export class PluginArtifactDto extends ArtifactDto {
  @ApiProperty({ type: 'object', additionalProperties: { type: 'string' }, example: {} })
  properties!: object;
}
