import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { BooleanField, FreeFormField, NameField, TextField } from '../http/fields';
import { MARKET_HOST } from './hub.dto';

const STEP_STATUSES = ['done', 'skipped', 'unsupported', 'failed'] as const;
const OUTCOMES = ['complete', 'partial', 'failed'] as const;
const ENTITY_TYPES = [
  'recipe',
  'workspace',
  'pipeline',
  'draft',
  'artifact',
  'dataset',
  'stream',
] as const;

export class InstallDto {
  @NameField({ description: "The package's name.", example: 'web-logs' })
  readonly name!: string;

  @NameField({ description: 'By default, the newest that is compatible.', optional: true })
  readonly version?: string | null;

  @TextField(MARKET_HOST)
  readonly marketHost?: string | null;

  @BooleanField({
    description: 'Accepts the licenses of the package, and of those that it installs.',
    default: false,
  })
  readonly acceptLicense?: boolean | null;

  @FreeFormField({
    description:
      'Values for arguments that have `canModify`. `name` reaches every action with such an ' +
      'argument, and `2.name` only the second action.',
    optional: true,
    example: { name: 'my-logs' },
  })
  readonly arguments?: object | null;
}

export class InstalledEntityDto {
  @ApiProperty({ enum: ENTITY_TYPES, example: 'recipe' })
  type!: (typeof ENTITY_TYPES)[number];

  @ApiProperty({ example: 'web-logs', description: 'What its routes know it by.' })
  id!: string;
}

export class StepResultDto {
  @ApiProperty({ enum: STEP_STATUSES, example: 'done' })
  status!: (typeof STEP_STATUSES)[number];

  @ApiProperty({ example: "Saved the recipe 'web-logs'." })
  message!: string;

  @ApiProperty({ type: [InstalledEntityDto], description: 'What it made, or found there.' })
  entities!: InstalledEntityDto[];

  @ApiPropertyOptional({
    type: [String],
    example: ['Upload your own log.'],
    description: 'The `steps` of an `informational` action.',
  })
  instructions?: readonly string[];
}

export class StepReportDto extends StepResultDto {
  @ApiProperty({ example: 'web-logs', description: 'The package that has the action.' })
  package!: string;

  @ApiProperty({ example: '1.0.0' })
  version!: string;

  @ApiProperty({ example: 'create_recipe' })
  type!: string;

  @ApiProperty({ example: 'Save the recipe' })
  label!: string;
}

export class InstallReportDto {
  @ApiProperty({ example: 'web-logs' })
  name!: string;

  @ApiProperty({ example: '1.0.0' })
  version!: string;

  @ApiProperty({
    enum: OUTCOMES,
    example: 'complete',
    description: '`partial` when a step is unsupported, and none failed.',
  })
  outcome!: (typeof OUTCOMES)[number];

  @ApiProperty({ type: [StepReportDto], description: 'In the order in which they were taken.' })
  steps!: StepReportDto[];
}
