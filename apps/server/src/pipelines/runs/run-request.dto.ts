import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ChoiceField, IntegerField, IntegerParameter, NameField } from '../../http/fields';
import { TEXT_MAP } from '../../http/json-body';
import { ApplicationPath, WORKFLOW_NAME, WORKFLOW_TYPE } from '../paths';
import { LARGEST_LONG } from '../seconds';
import { RUN_ID_EXAMPLE } from './run.dto';
import { RUN_STATUSES } from './run.entity';

export const DEFAULT_RUN_LIMIT = 100;
const LONGEST_GRACE_SECONDS = 86_400;

export class RunPath extends ApplicationPath {
  @NameField({ description: "The run's id.", example: RUN_ID_EXAMPLE })
  readonly run!: string;
}

export class RunOutputPath extends RunPath {
  @IntegerParameter({ description: "The file's place in the run's `outputs`, from 0.", example: 0 })
  readonly index!: number;
}

export class RunsQuery {
  @ChoiceField({ description: 'Keeps those with this status.', default: 'all' }, [
    'all',
    ...RUN_STATUSES.map((status) => status.toLowerCase()),
  ])
  readonly status?: string;

  @IntegerParameter(
    { description: 'Keeps those asked for in this second since 1970, or later.', optional: true },
    0,
    LARGEST_LONG,
  )
  readonly start?: number;

  @IntegerParameter(
    { description: 'Keeps those asked for before this second.', optional: true },
    0,
    LARGEST_LONG,
  )
  readonly end?: number;

  @IntegerParameter({ description: 'The most runs to give.', default: DEFAULT_RUN_LIMIT })
  readonly limit?: number;
}

export class StopQuery {
  @IntegerField(
    {
      description: 'The seconds that the run has to tidy up. Without a value, a day.',
      optional: true,
      example: 30,
      fromText: (text) => (text === '' ? LONGEST_GRACE_SECONDS : Number(text)),
    },
    0,
    LONGEST_GRACE_SECONDS,
  )
  readonly graceful?: number;
}

class ProgramIdDto {
  @ApiProperty({ example: 'people' })
  appId!: string;

  @ApiProperty({ example: WORKFLOW_TYPE })
  programType!: string;

  @ApiProperty({ example: WORKFLOW_NAME })
  programId!: string;
}

export class ProgramStartDto extends ProgramIdDto {
  @ApiPropertyOptional({ ...TEXT_MAP, example: { dir: 'incoming' } })
  runtimeargs?: Record<string, string>;
}

export class ProgramStartResultDto extends ProgramStartDto {
  @ApiProperty({ type: 'integer', example: 200 })
  statusCode!: number;

  @ApiPropertyOptional({ example: RUN_ID_EXAMPLE })
  runId?: string;

  @ApiPropertyOptional({ description: 'Why it was not started.' })
  error?: string;
}
