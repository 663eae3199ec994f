import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Expose, Type } from 'class-transformer';
import { IsArray, IsObject, IsOptional, ValidateNested } from 'class-validator';

import {
  BooleanField,
  IntegerField,
  NameField,
  PatternField,
  SectionField,
  TextField,
  TextMapField,
} from '../../http/fields';
import { TEXT_MAP } from '../../http/json-body';
import { ApplicationPath, WORKFLOW_NAME } from '../paths';
import type { Schedule } from './schedule.entity';

/** The one that a config's `schedule` makes. */
export const CONFIG_SCHEDULE = 'dataPipelineSchedule';
export const DEFAULT_TIMEOUT_MILLIS = 86_400_000;

const STATUS = { enum: ['SCHEDULED', 'SUSPENDED'], example: 'SUSPENDED' };

export class SchedulePath extends ApplicationPath {
  @NameField({ description: "The schedule's name.", example: CONFIG_SCHEDULE })
  readonly schedule!: string;
}

class ScheduledProgramDto {
  @TextField({ description: 'A pipeline has only this one.', example: WORKFLOW_NAME })
  readonly programName!: string;

  @TextField({ description: 'Its type.', example: 'WORKFLOW' })
  readonly programType!: string;
}

class TriggerDto {
  @PatternField({ description: 'The only kind.', example: 'TIME' }, /^TIME$/i, 'TIME')
  readonly type!: string;

  @TextField({
    description: 'Minute, hour, day, month and weekday, in UTC. Seconds may come first.',
    example: '0 * * * *',
  })
  readonly cronExpression!: string;
}

class ConstraintDto {
  @PatternField(
    { description: 'The only kind.', example: 'CONCURRENCY' },
    /^CONCURRENCY$/i,
    'CONCURRENCY',
  )
  readonly type!: string;

  @IntegerField({ description: 'It fires only while there are fewer runs.', example: 1 }, 1)
  readonly maxConcurrency!: number;

  @BooleanField({ description: 'Whether to wait for that, and not skip the time.', default: false })
  readonly waitUntilMet?: boolean | null;
}

/** In an update, what is left out stays as it is. */
export class SaveScheduleDto {
  @TextField({ description: 'It must be the name in the path.', optional: true })
  readonly name?: string | null;

  @TextField({ description: 'What it is for.', optional: true, example: 'Every hour' })
  readonly description?: string | null;

  @SectionField({ description: 'What it starts.', optional: true }, ScheduledProgramDto)
  readonly program?: ScheduledProgramDto | null;

  @TextMapField({ description: 'Arguments for its runs.', optional: true, example: {} })
  readonly properties?: Record<string, string> | null;

  @SectionField(
    {
      description: 'When it fires. A new schedule needs one.',
      optional: true,
      example: { type: 'TIME', cronExpression: '0 * * * *' },
    },
    TriggerDto,
  )
  readonly trigger?: TriggerDto | null;

  @applyDecorators(
    Expose(),
    ApiProperty({ type: [ConstraintDto], required: false }),
    IsOptional(),
    Type(() => ConstraintDto),
    IsArray({ message: 'must be a list of objects' }),
    IsObject({ each: true, message: 'must be a list of objects' }),
    ValidateNested({ each: true, message: 'must be a list of objects' }),
  )
  readonly constraints?: ConstraintDto[] | null;

  @IntegerField(
    { description: 'How long a time waits for its constraints.', default: DEFAULT_TIMEOUT_MILLIS },
    0,
    Number.MAX_SAFE_INTEGER,
  )
  readonly timeoutMillis?: number | null;
}

export class ScheduleStatusDto {
  @ApiProperty(STATUS)
  status!: string;
}

export class ScheduleDto extends ScheduleStatusDto {
  @ApiProperty({ example: CONFIG_SCHEDULE })
  name!: string;

  @ApiProperty({ example: 'Every hour' })
  description!: string;

  @ApiProperty()
  program!: ScheduledProgramDto;

  @ApiProperty({ ...TEXT_MAP, example: {} })
  properties!: Readonly<Record<string, string>>;

  @ApiProperty()
  trigger!: TriggerDto;

  @ApiProperty({ type: [ConstraintDto] })
  constraints!: ConstraintDto[];

  @ApiProperty({ type: 'integer', format: 'int64', example: DEFAULT_TIMEOUT_MILLIS })
  timeoutMillis!: number;

  @ApiProperty({ required: false, example: 'ana', description: 'Whose privileges its runs have.' })
  enabledBy?: string;
}

export class NextRunTimeDto {
  @ApiProperty({ example: CONFIG_SCHEDULE, description: "The schedule's name." })
  id!: string;

  @ApiProperty({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  time!: number;
}

export function scheduleDtoOf({ name, terms, approval }: Schedule): ScheduleDto {
  const { description, properties, cronExpression, constraints, timeoutMillis } = terms;
  return {
    name,
    description,
    program: { programName: WORKFLOW_NAME, programType: 'WORKFLOW' },
    properties,
    trigger: { type: 'TIME', cronExpression },
    constraints: constraints.map((each) => ({ type: 'CONCURRENCY', ...each })),
    timeoutMillis,
    status: approval ? 'SCHEDULED' : 'SUSPENDED',
    enabledBy: approval?.caller?.name,
  };
}
