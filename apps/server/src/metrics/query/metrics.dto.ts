import { ApiProperty } from '@nestjs/swagger';
import { ValidateBy } from 'class-validator';

import {
  ChoiceField,
  Field,
  type FieldOptions,
  SectionField,
  TextListField,
  TextMapField,
} from '../../http/fields';

type Scalar = string | number | boolean | null;

/** Text in a query. A batch may have a number or a boolean in its place. */
function ScalarField(description: string, example?: string): PropertyDecorator {
  const validate = (value: unknown): boolean => typeof value !== 'object';
  return Field(
    { description, example, optional: true },
    { oneOf: [{ type: 'string' }, { type: 'integer' }] },
    ValidateBy(
      { name: 'isScalar', validator: { validate } },
      { message: 'must be one text or number' },
    ),
  );
}

function RepeatedParameter(options: FieldOptions): PropertyDecorator {
  return TextListField({ ...options, optional: true, fromText: (text) => [text] });
}

const TAG_PARAMETER = {
  description: 'Each is `name:value`. The value `*` matches any.',
  example: ['namespace:default'],
};
const METRICS = { description: 'At least one name.', example: ['user.prep.records.out'] };
const GROUP_BY = { description: 'Tags whose values each get a series.', example: ['app'] };

export class MetricSearchQuery {
  @ChoiceField(
    { description: 'The tags one level below the context, or the names in and below it.' },
    ['tag', 'metric'],
  )
  readonly target!: 'tag' | 'metric';

  @RepeatedParameter(TAG_PARAMETER)
  readonly tag?: string[];
}

export class TimeRangeDto {
  @ScalarField('Epoch seconds, or `now` with terms such as `-5d-12h`. It is included.', 'now-1h')
  readonly start?: Scalar;

  @ScalarField('As `start`. With neither of the two, the answer is the total.', 'now')
  readonly end?: Scalar;

  @ScalarField('The number of intervals. With both ends, the most points to give: the latest.')
  readonly count?: Scalar;

  @ScalarField('`1s`, `1m`, `1h` or `auto`. The default is `auto` with both ends, else `1s`.', '1m')
  readonly resolution?: Scalar;

  @ScalarField('`true` gives the total. `sum` and `latest` fold the points into `count` groups.')
  readonly aggregate?: Scalar;

  @ScalarField('`step` or `linear` fills the gaps between points.')
  readonly interpolate?: Scalar;

  @ScalarField('In seconds. A wider gap is filled with 0.')
  readonly maxInterpolateGap?: Scalar;
}

export class MetricQueryParameters extends TimeRangeDto {
  @RepeatedParameter(TAG_PARAMETER)
  readonly tag?: string[];

  @RepeatedParameter(METRICS)
  readonly metric?: string[];

  @RepeatedParameter(GROUP_BY)
  readonly groupBy?: string[];
}

export class MetricQueryDto {
  @TextMapField({
    description: 'The context. The value `*` matches any.',
    optional: true,
    example: { namespace: 'default' },
  })
  readonly tags?: Readonly<Record<string, string>> | null;

  @TextListField(METRICS)
  readonly metrics!: string[];

  @TextListField({ ...GROUP_BY, optional: true })
  readonly groupBy?: string[] | null;

  @SectionField({ description: 'Absent or empty for the total.', optional: true }, TimeRangeDto)
  readonly timeRange?: TimeRangeDto | null;
}

export class MetricTagDto {
  @ApiProperty({ example: 'app' })
  name!: string;

  @ApiProperty({ example: 'people' })
  value!: string;
}

const WHOLE_NUMBER = { type: 'integer', format: 'int64' } as const;

export class MetricPointDto {
  @ApiProperty({ ...WHOLE_NUMBER, example: 1_699_999_980, description: "Its interval's start." })
  time!: number;

  @ApiProperty({ ...WHOLE_NUMBER, example: 40 })
  value!: number;
}

export class MetricSeriesDto {
  @ApiProperty({ example: 'user.prep.records.out' })
  metricName!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'string' },
    example: { app: 'people' },
  })
  grouping!: Record<string, string>;

  @ApiProperty({
    type: [MetricPointDto],
    description: 'The intervals that have a value, in order.',
  })
  data!: MetricPointDto[];
}

export class MetricResultDto {
  @ApiProperty({ ...WHOLE_NUMBER, example: 1_700_000_000 })
  startTime!: number;

  @ApiProperty({ ...WHOLE_NUMBER, example: 1_700_000_120 })
  endTime!: number;

  @ApiProperty({ type: [MetricSeriesDto] })
  series!: MetricSeriesDto[];

  @ApiProperty({ example: '60s', description: 'A total has `2147483647s`.' })
  resolution!: string;
}
