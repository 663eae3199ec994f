import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { WarningDto } from '../executions/run-response.dto';
import { IntegerField, NameField, PatternField, SectionField } from '../http/fields';
import { ArtifactDto } from '../platform/artifacts';
import {
  ConnectionNameField,
  PropertiesField,
  type SentProperties,
  TEXT_BY_NAME,
} from './connection.dto';

export const DEFAULT_BROWSE_LIMIT = 5000;
export const DEFAULT_SAMPLE_LIMIT = 1000;

const RECORD_SCHEMA = {
  type: 'object',
  additionalProperties: true,
  description: "A record, in CDAP's dialect of Avro.",
  example: { type: 'record', name: 'record', fields: [{ name: 'body', type: ['string', 'null'] }] },
} as const;

function PathField(description: string, example: string): PropertyDecorator {
  return PatternField(
    { description, example, optional: true },
    /^[^\0\p{Surrogate}]{0,4096}$/u,
    'text of at most 4096 characters, without NUL',
  );
}

export class BrowseRequestDto {
  @PathField('What to look into. By default, `/`.', '/')
  readonly path?: string | null;

  @IntegerField({ description: 'The most entities.', default: DEFAULT_BROWSE_LIMIT, example: 1000 })
  readonly limit?: number | null;
}

class SourceRequestDto {
  @PathField('A file, an object or a table, as browsing names it.', '/people.csv')
  readonly path?: string | null;

  @PropertiesField({
    description: 'For a file: `format`, `delimiter`, `fileEncoding` and `skipHeader`.',
    example: { format: 'csv', skipHeader: 'true' },
  })
  readonly properties?: SentProperties | null;
}

export class SampleRequestDto extends SourceRequestDto {
  @IntegerField({ description: 'The most rows.', default: DEFAULT_SAMPLE_LIMIT, example: 1000 })
  readonly limit?: number | null;
}

export class SpecificationRequestDto extends SourceRequestDto {
  @NameField({ description: 'Only the stage of this name.', optional: true, example: 'File' })
  readonly pluginName?: string | null;

  @NameField({ description: 'Only stages of this type.', optional: true, example: 'batchsource' })
  readonly pluginType?: string | null;
}

export class ResampleRequestDto {
  @SectionField({ description: 'What to sample.' }, SampleRequestDto)
  readonly sampleRequest!: SampleRequestDto;
}

export class SampleWorkspaceRequestDto extends ResampleRequestDto {
  @ConnectionNameField()
  readonly connection!: string;
}

class EntityDto {
  @ApiProperty({ example: 'people.csv' })
  name!: string;

  @ApiProperty({ example: '/people.csv' })
  path!: string;

  @ApiProperty({ enum: ['directory', 'file', 'bucket', 'schema', 'table'], example: 'file' })
  type!: string;

  @ApiProperty({ example: false })
  canBrowse!: boolean;

  @ApiProperty({ example: true })
  canSample!: boolean;

  @ApiProperty({
    type: 'object',
    additionalProperties: TEXT_BY_NAME,
    description: 'A `value` and its `type` for each of the `propertyHeaders` that it has.',
    example: { Size: { value: '12', type: 'SIZE_BYTES' } },
  })
  properties!: object;
}

export class BrowseResponseDto {
  @ApiProperty({ type: 'integer', example: 1, description: 'It counts those past `limit` too.' })
  totalCount!: number;

  @ApiProperty({ type: [String], example: ['Size'] })
  propertyHeaders!: string[];

  @ApiProperty({
    type: 'array',
    items: { type: 'object' },
    description: "Always empty, so that CDAP's front-end opens a file without asking how.",
    example: [],
  })
  sampleProperties!: never[];

  @ApiProperty({ type: [EntityDto] })
  entities!: readonly EntityDto[];
}

export class RelatedPluginDto {
  @ApiProperty({ example: 'File' })
  name!: string;

  @ApiProperty({ example: 'batchsource' })
  type!: string;

  @ApiProperty({ ...TEXT_BY_NAME, example: { path: '/data/people.csv', format: 'text' } })
  properties!: Readonly<Record<string, string>>;

  @ApiProperty()
  artifact!: ArtifactDto;

  @ApiPropertyOptional(RECORD_SCHEMA)
  schema?: object;
}

export class SourceSpecificationDto {
  @ApiProperty({ type: [RelatedPluginDto], description: 'The stages that read the same data.' })
  relatedPlugins!: RelatedPluginDto[];
}

export class SampleResponseDto {
  @ApiProperty()
  detail!: SourceSpecificationDto;

  @ApiPropertyOptional(RECORD_SCHEMA)
  schema?: object;

  @ApiProperty({ type: [String], description: 'Each row as JSON.', example: ['{"body":"1,Ana"}'] })
  sample!: string[];

  @ApiProperty({ type: [WarningDto], description: 'What was guessed or changed.' })
  warnings!: readonly WarningDto[];
}
