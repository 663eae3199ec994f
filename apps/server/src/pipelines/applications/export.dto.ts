// These only describe an export. The pipeline library reads it, and keeps the members that it does not know.
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { FREE_FORM, TEXT_MAP } from '../../http/json-body';

export class ArtifactRequestDto {
  @ApiPropertyOptional({ example: 'cdap-data-pipeline' })
  name?: string;

  @ApiPropertyOptional({ example: '[6.0.0,7.0.0)', description: 'One version, or a range.' })
  version?: string;

  @ApiPropertyOptional({ example: 'SYSTEM' })
  scope?: string;
}

export class PluginChoiceDto {
  @ApiProperty({ example: 'File' })
  name!: string;

  @ApiProperty({ example: 'batchsource' })
  type!: string;

  @ApiPropertyOptional()
  artifact?: ArtifactRequestDto;

  @ApiProperty({ ...TEXT_MAP, example: { referenceName: 'in', path: '${dir}/people.csv' } })
  properties!: Record<string, string>;
}

export class PipelineStageDto {
  @ApiProperty({ example: 'in' })
  name!: string;

  @ApiProperty()
  plugin!: PluginChoiceDto;
}

const CONFIG_EXAMPLE = {
  stages: [
    {
      name: 'in',
      plugin: {
        name: 'File',
        type: 'batchsource',
        properties: { referenceName: 'in', path: '${dir}/people.csv' },
      },
    },
    {
      name: 'out',
      plugin: {
        name: 'File',
        type: 'batchsink',
        properties: { referenceName: 'out', path: '${dir}/out', format: 'json' },
      },
    },
  ],
  connections: [{ from: 'in', to: 'out' }],
};

export const CONFIG_SCHEMA = {
  ...FREE_FORM,
  description: 'Its `stages` and `connections`, and perhaps `schedule` and `maxConcurrentRuns`.',
  example: CONFIG_EXAMPLE,
};

export class PipelineUpdateDto {
  @ApiPropertyOptional()
  artifact?: ArtifactRequestDto;

  @ApiPropertyOptional(CONFIG_SCHEMA)
  config?: object;
}

export class PipelineExportDto {
  @ApiPropertyOptional({ example: 'people', description: 'The name in a path wins over it.' })
  name?: string;

  @ApiPropertyOptional({ example: 'Cleans the list of people' })
  description?: string;

  @ApiPropertyOptional()
  artifact?: ArtifactRequestDto;

  @ApiProperty(CONFIG_SCHEMA)
  config!: object;
}
