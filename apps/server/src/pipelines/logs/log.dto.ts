import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsString } from 'class-validator';

import {
  BooleanParameter,
  ChoiceField,
  Field,
  IntegerParameter,
  PatternField,
} from '../../http/fields';
import { LARGEST_LONG } from '../seconds';
import { LOG_LEVELS } from './log-line.entity';

export const DEFAULT_PAGE_LINES = 50;

export class LogQuery {
  @ChoiceField({ description: 'The form of each line.', default: 'text' }, ['text', 'json'])
  readonly format?: 'text' | 'json';

  @BooleanParameter({ description: 'Whether a line of text is escaped as HTML.', default: true })
  readonly escape?: boolean;

  @PatternField(
    { description: 'Keeps that level and graver ones.', optional: true, example: 'loglevel=WARN' },
    new RegExp(`^(?:loglevel=(?:${LOG_LEVELS.join('|')}))?$`, 'i'),
    `loglevel= and one of ${LOG_LEVELS.join(', ')}`,
  )
  readonly filter?: string;

  @Field(
    {
      description: 'Members to leave out of a JSON line.',
      optional: true,
      example: ['mdc'],
      fromText: (text) => [text],
    },
    { type: [String] },
    IsString({ each: true, message: 'must be the name of a member' }),
  )
  readonly suppress?: string[];
}

export class LogRangeQuery extends LogQuery {
  @IntegerParameter(
    { description: 'The first second, since 1970.', optional: true },
    -1,
    LARGEST_LONG,
  )
  readonly start?: number;

  @IntegerParameter(
    { description: 'The last second, since 1970.', optional: true },
    -1,
    LARGEST_LONG,
  )
  readonly stop?: number;
}

export class LogPageQuery extends LogQuery {
  @IntegerParameter({ description: 'The most lines to give.', default: DEFAULT_PAGE_LINES }, 1)
  readonly max?: number;

  @PatternField(
    { description: 'The page lies next to the line with this `offset`.', optional: true },
    /^(?:\d{1,18}\.\d{1,18})?$/,
    'the offset of a line',
  )
  readonly fromOffset?: string;
}

/** Any member may be suppressed. */
export class LogDataDto {
  @ApiPropertyOptional({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  timestamp?: number;

  @ApiPropertyOptional({ enum: LOG_LEVELS, example: 'INFO' })
  logLevel?: string;

  @ApiPropertyOptional({ example: 'main' })
  threadName?: string;

  @ApiPropertyOptional({ example: 'DataPipelineWorkflow' })
  className?: string;

  @ApiPropertyOptional({ example: 'DataPipelineWorkflow' })
  simpleClassName?: string;

  @ApiPropertyOptional({ type: 'integer', example: 0, description: 'Always 0.' })
  lineNumber?: number;

  @ApiPropertyOptional({ example: 'The run has started.' })
  message?: string;

  @ApiPropertyOptional({ example: '', description: 'Always empty.' })
  stackTrace?: string;

  @ApiPropertyOptional({ example: 'prep', description: 'The stage, or else the workflow.' })
  loggerName?: string;

  @ApiPropertyOptional({
    type: 'object',
    additionalProperties: { type: 'string' },
    example: { runId: '0b0c7a52-6f0e-4c53-9d1b-3f1f6a7d2e10', stage: 'prep' },
  })
  mdc?: Record<string, string>;
}

export class LogEventDto {
  @ApiProperty({
    description: 'A line of text, or with `format=json` its parts.',
    oneOf: [{ $ref: '#/components/schemas/LogDataDto' }, { type: 'string' }],
  })
  log!: LogDataDto | string;

  @ApiProperty({ example: '17.1797811200000' })
  offset!: string;
}
