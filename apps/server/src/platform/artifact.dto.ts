import { ApiProperty, getSchemaPath } from '@nestjs/swagger';

import { ChoiceField, NameField } from '../http/fields';
import { TEXT_MAP } from '../http/json-body';
import { NamespacePath } from '../namespaces/namespace.dto';
import { ArtifactDto, CDAP_VERSION, DATA_PIPELINE } from './artifacts';

export type Scope = 'system' | 'user';

const SCOPES: Scope[] = ['system', 'user'];

export class ArtifactQuery {
  @ChoiceField({ description: 'By default, both.', optional: true, example: 'system' }, SCOPES)
  readonly scope?: Scope;
}

export class ExtensionsQuery {
  @ChoiceField({ description: 'That of the artifact.', default: 'user', example: 'system' }, SCOPES)
  readonly scope?: Scope;
}

export class ArtifactNamePath extends NamespacePath {
  @NameField({ description: "The artifact's name.", example: DATA_PIPELINE.name })
  readonly artifact!: string;
}

export class ArtifactVersionPath extends ArtifactNamePath {
  @NameField({ description: 'One of its versions.', example: CDAP_VERSION })
  readonly version!: string;
}

export class PluginTypePath extends ArtifactVersionPath {
  @NameField({ description: 'The type of plugin.', example: 'batchsource' })
  readonly type!: string;
}

export class PluginPath extends PluginTypePath {
  @NameField({ description: "The plugin's name.", example: 'File' })
  readonly plugin!: string;
}

export class PluginPropertyDto {
  @ApiProperty({ example: 'path' })
  name!: string;

  @ApiProperty({ example: 'A file, a folder or a glob.' })
  description!: string;

  @ApiProperty({ example: 'string', description: 'Every value is written as text all the same.' })
  type!: string;

  @ApiProperty({ example: true })
  required!: boolean;

  @ApiProperty({ example: true })
  macroSupported!: boolean;
}

export class PluginSummaryDto {
  @ApiProperty({ example: 'File' })
  name!: string;

  @ApiProperty({ example: 'batchsource' })
  type!: string;

  @ApiProperty({ example: 'Reads records from files.' })
  description!: string;

  @ApiProperty({ example: 'drover.batchsource.File' })
  className!: string;

  @ApiProperty()
  artifact!: ArtifactDto;
}

export class PluginDetailDto extends PluginSummaryDto {
  @ApiProperty({ type: 'object', additionalProperties: { $ref: getSchemaPath(PluginPropertyDto) } })
  properties!: Readonly<Record<string, PluginPropertyDto>>;
}

class ArtifactClassesDto {
  @ApiProperty({ type: [PluginDetailDto] })
  plugins!: PluginDetailDto[];
}

export class ArtifactDetailDto extends ArtifactDto {
  @ApiProperty()
  classes!: ArtifactClassesDto;

  @ApiProperty({ ...TEXT_MAP, example: {} })
  properties!: Record<string, string>;

  @ApiProperty({ type: [String], example: [], description: 'What it was declared to extend.' })
  parents!: string[];
}
