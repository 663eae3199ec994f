import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { WarningDto } from '../executions/run-response.dto';
import { ArtifactDto } from '../platform/artifacts';

const TEXT_BY_NAME = { type: 'object', additionalProperties: { type: 'string' } } as const;

class StagePluginDto {
  @ApiProperty({ example: 'File' })
  name!: string;

  @ApiProperty({ example: 'batchsource' })
  type!: string;

  @ApiProperty({ ...TEXT_BY_NAME, example: { path: '/data/people.csv' } })
  properties!: Readonly<Record<string, string>>;

  @ApiProperty()
  artifact!: ArtifactDto;
}

/** A stage of a pipeline. */
export class StageDto {
  @ApiPropertyOptional({
    type: 'object',
    additionalProperties: true,
    description: "The record that it gives, in CDAP's dialect of Avro.",
    example: { type: 'record', name: 'record', fields: [{ name: 'a', type: ['string', 'null'] }] },
  })
  schema?: object;

  @ApiProperty()
  plugin!: StagePluginDto;
}

class StoredSampleRequestDto {
  @ApiPropertyOptional({ example: '/people.csv' })
  path?: string;

  @ApiProperty({ type: 'integer', example: 1000 })
  limit!: number;

  @ApiProperty({ type: 'object', additionalProperties: true, example: {} })
  properties!: object;
}

/** How a workspace was sampled from a connection. It is shown as it is, so it holds no secret. */
export class SampleSpecDto {
  @ApiProperty({ example: 'files' })
  connectionName!: string;

  @ApiProperty({ example: 'File' })
  connectionType!: string;

  @ApiPropertyOptional({ example: '/people.csv' })
  path?: string;

  @ApiProperty({ type: [StageDto], description: 'The sources that read the same data.' })
  relatedPlugins!: readonly StageDto[];

  @ApiProperty({ type: [String], example: [] })
  supportedSampleTypes!: readonly string[];

  @ApiProperty()
  sampleRequest!: StoredSampleRequestDto;

  @ApiPropertyOptional({
    type: [WarningDto],
    description: 'What was guessed or changed while the sample was taken, if anything.',
  })
  warnings?: readonly WarningDto[];
}
