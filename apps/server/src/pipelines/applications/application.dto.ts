import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { BooleanParameter, TextField } from '../../http/fields';
import { FREE_FORM } from '../../http/json-body';
import { ArtifactDto } from '../../platform/artifacts';
import { WORKFLOW_NAME, WORKFLOW_TYPE } from '../paths';
import type { Application } from './application.entity';

/** What CDAP calls the version of an application that was given none. */
export const DEFAULT_VERSION = '-SNAPSHOT';

export class UpgradeQuery {
  @BooleanParameter({
    description: 'Whether to replace each artifact version that is not installed with one that is.',
    default: false,
  })
  readonly upgrade?: boolean;
}

export class ApplicationsQuery {
  @TextField({ description: 'Keeps those of these artifacts, joined by commas.', optional: true })
  readonly artifactName?: string;

  @TextField({ description: 'Keeps those of this version of their artifact.', optional: true })
  readonly artifactVersion?: string;
}

export class ApplicationRecordDto {
  @ApiProperty({ example: 'App' })
  type!: string;

  @ApiProperty({ example: 'people' })
  name!: string;

  @ApiProperty({ example: DEFAULT_VERSION })
  version!: string;

  @ApiProperty({ example: 'Cleans the list of people' })
  description!: string;

  @ApiProperty()
  artifact!: ArtifactDto;
}

class ProgramRecordDto {
  @ApiProperty({ example: WORKFLOW_TYPE })
  type!: string;

  @ApiProperty({ example: 'people' })
  app!: string;

  @ApiProperty({ example: WORKFLOW_NAME })
  name!: string;

  @ApiProperty({ example: 'Runs the pipeline.' })
  description!: string;
}

class PluginRecordDto {
  @ApiProperty({ example: 'in', description: "The stage's name." })
  id!: string;

  @ApiProperty({ example: 'File' })
  name!: string;

  @ApiProperty({ example: 'batchsource' })
  type!: string;
}

export class ApplicationDetailDto {
  @ApiProperty({ example: 'people' })
  name!: string;

  @ApiProperty({ example: DEFAULT_VERSION })
  appVersion!: string;

  @ApiProperty({ example: 'Cleans the list of people' })
  description!: string;

  @ApiProperty({
    example: '{"stages":[],"connections":[]}',
    description: "The export's `config`, as JSON text.",
  })
  configuration!: string;

  @ApiProperty({ type: 'array', items: { type: 'object' }, example: [], description: 'Empty.' })
  datasets!: never[];

  @ApiProperty({ type: [ProgramRecordDto] })
  programs!: ProgramRecordDto[];

  @ApiProperty({ type: [PluginRecordDto] })
  plugins!: readonly PluginRecordDto[];

  @ApiProperty()
  artifact!: ArtifactDto;

  @ApiPropertyOptional({ description: "The export's own, if it had one." })
  version?: string;

  @ApiPropertyOptional({ ...FREE_FORM, description: "The export's own, if it had one." })
  __ui__?: object;
}

export function applicationRecordOf({ name, definition }: Application): ApplicationRecordDto {
  const { version = DEFAULT_VERSION, description, artifact } = definition;
  return { type: 'App', name, version, description, artifact };
}

export function applicationDetailOf({ name, definition }: Application): ApplicationDetailDto {
  const { config, ...shown } = definition;
  return {
    name,
    appVersion: definition.version ?? DEFAULT_VERSION,
    configuration: JSON.stringify(config),
    datasets: [],
    programs: [
      { type: WORKFLOW_TYPE, app: name, name: WORKFLOW_NAME, description: 'Runs the pipeline.' },
    ],
    ...shown,
  };
}
