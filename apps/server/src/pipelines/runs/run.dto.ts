import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { WarningDto } from '../../executions/run-response.dto';
import { type Run, RUN_STATUSES } from './run.entity';

export const RUN_ID_EXAMPLE = '0b0c7a52-6f0e-4c53-9d1b-3f1f6a7d2e10';

const SECONDS = { type: 'integer', format: 'int64', example: 1_797_811_200 } as const;
const COUNT = { type: 'integer', format: 'int64' } as const;

export class ProgramStatusDto {
  @ApiProperty({ enum: ['STOPPED', 'STARTING', 'RUNNING'], example: 'STOPPED' })
  status!: string;
}

class RunPropertiesDto {
  @ApiProperty({
    example: '{"dir":"incoming"}',
    description: 'With the preferences, as JSON text.',
  })
  runtimeArgs!: string;
}

/** in + added = out + filtered + error. */
class StageCountsDto {
  @ApiProperty({ ...COUNT, example: 3, description: 'For a source, those that it read.' })
  in!: number;

  @ApiProperty({ ...COUNT, example: 0, description: 'Made by turning one record into several.' })
  added!: number;

  @ApiProperty({ ...COUNT, example: 2, description: 'For a sink, those that it wrote.' })
  out!: number;

  @ApiProperty({ ...COUNT, example: 0 })
  filtered!: number;

  @ApiProperty({ ...COUNT, example: 1 })
  error!: number;
}

class StageCounterDto {
  @ApiProperty({ example: 'precondition.filtered' })
  name!: string;

  @ApiProperty({ ...COUNT, example: 1 })
  count!: number;
}

class RunStageDto {
  @ApiProperty({ example: 'prep' })
  name!: string;

  @ApiProperty()
  records!: StageCountsDto;

  @ApiProperty({ type: [StageCounterDto], description: 'Empty until the run has ended.' })
  counters!: readonly StageCounterDto[];

  @ApiProperty({ type: [WarningDto], description: 'Empty until the run has ended.' })
  warnings!: readonly WarningDto[];
}

class UsedRecipeDto {
  @ApiProperty({ example: 'prep' })
  stage!: string;

  @ApiProperty({ example: 'my-recipe' })
  name!: string;

  @ApiProperty({ type: 'integer', example: 1 })
  version!: number;
}

export class RunOutputDto {
  @ApiProperty({ example: 'out' })
  stage!: string;

  @ApiProperty({ example: '/var/lib/drover/files/people/output/part-00000.csv' })
  path!: string;
}

export class RunFailureDto {
  @ApiProperty({ description: 'The stage, the input line, the cause and the cure.' })
  message!: string;

  @ApiPropertyOptional({ enum: ['deploy', 'configure', 'execute'] })
  phase?: string;

  @ApiPropertyOptional()
  stage?: string;

  @ApiPropertyOptional()
  file?: string;

  @ApiPropertyOptional({ type: 'integer', description: 'Of the input, from 1.' })
  line?: number;
}

export class RunDto {
  @ApiProperty({ example: RUN_ID_EXAMPLE })
  runid!: string;

  @ApiProperty({ ...SECONDS, description: 'When it was asked for, in seconds since 1970.' })
  starting!: number;

  @ApiPropertyOptional(SECONDS)
  start?: number;

  @ApiPropertyOptional(SECONDS)
  end?: number;

  @ApiProperty({ enum: RUN_STATUSES, example: 'COMPLETED' })
  status!: string;

  @ApiProperty()
  properties!: RunPropertiesDto;

  @ApiPropertyOptional({ example: 'ana', description: 'Whose privileges it has.' })
  startedBy?: string;

  @ApiPropertyOptional({ description: 'The schedule that fired it.' })
  schedule?: string;

  @ApiProperty({ type: 'integer', example: 1, description: 'How often a worker has taken it.' })
  attempts!: number;

  @ApiPropertyOptional({
    example: 1,
    description: 'The share of its input that is read, if known.',
  })
  progress?: number;

  @ApiProperty({ type: [RunStageDto] })
  stages!: RunStageDto[];

  @ApiProperty({
    type: [UsedRecipeDto],
    description: 'The versions of saved recipes that it uses.',
  })
  recipes!: readonly UsedRecipeDto[];

  @ApiProperty({ type: [RunOutputDto], description: 'The files that it has written.' })
  outputs!: RunOutputDto[];

  @ApiPropertyOptional({ ...COUNT, example: 0, description: 'Error records that no stage took.' })
  droppedErrors?: number;

  @ApiPropertyOptional({ description: 'Why it did not complete.' })
  failure?: RunFailureDto;
}

export function runDtoOf(run: Run): RunDto {
  const { stages, ...results } = run.results;
  return {
    runid: run.id,
    starting: secondsOf(run.createdAt),
    start: run.startedAt ? secondsOf(run.startedAt) : undefined,
    end: run.endedAt ? secondsOf(run.endedAt) : undefined,
    status: run.status,
    properties: { runtimeArgs: JSON.stringify(Object.fromEntries(run.arguments)) },
    startedBy: run.actors.starter?.name,
    schedule: run.schedule ?? undefined,
    attempts: run.attempt,
    ...results,
    stages: stages.map(({ name, records, counters = [], warnings = [] }) => {
      return { name, records, counters, warnings };
    }),
    outputs: outputsOf(run),
  };
}

export function outputsOf({ results }: Run): RunOutputDto[] {
  return results.stages.flatMap(({ name, files = [] }) =>
    files.map((path) => ({ stage: name, path })),
  );
}

function secondsOf(time: Date): number {
  return Math.floor(time.getTime() / 1000);
}
