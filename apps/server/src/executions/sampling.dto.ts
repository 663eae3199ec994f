import { SAMPLING_METHODS, type Sampling } from '@drover/runner/sampling';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ApiError } from '../http/api-error';
import { ChoiceField, FractionField, IntegerField, SectionField } from '../http/fields';
import type { WorkspaceSample } from '../workers/run-on-sample';
import type { FilledWorkspace } from '../workspaces/workspace.entity';

const DEFAULT_SAMPLE_LIMIT = 100;
/** An upload may be a gibibyte, and a front-end waits for every step. */
export const MOST_ROWS_UNASKED = 100_000;
/** Fixed, so that the rows stay the same from one step of a recipe to the next. */
const DEFAULT_SEED = 1;

export class SamplingDto {
  @ChoiceField(
    { description: 'How to sample. `none` is `first`.', default: 'first', example: 'first' },
    [...SAMPLING_METHODS, 'none'],
  )
  readonly method?: Sampling['method'] | 'none' | null;

  @IntegerField(
    { description: 'The same seed draws the same rows.', default: DEFAULT_SEED, example: 1 },
    Number.MIN_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
  )
  readonly seed?: number | null;

  @IntegerField({
    description:
      `The most rows to read. A CSV header is one. By default ${DEFAULT_SAMPLE_LIMIT}, ` +
      `or ${MOST_ROWS_UNASKED} with a \`fraction\`.`,
    optional: true,
    example: 1000,
  })
  readonly limit?: number | null;

  @FractionField({
    description: "For `bernoulli`: each row's chance. By default, what gives about `limit` rows.",
    optional: true,
    example: 0.01,
  })
  readonly fraction?: number | null;
}

export function SamplingField(
  byDefault = `By default, the first ${MOST_ROWS_UNASKED}.`,
): PropertyDecorator {
  return SectionField(
    { description: `Which rows to read. ${byDefault}`, optional: true },
    SamplingDto,
  );
}

export class SamplingReportDto {
  @ApiProperty({ enum: SAMPLING_METHODS, example: 'reservoir' })
  method!: string;

  @ApiProperty({ type: 'integer', example: 1000 })
  limit!: number;

  @ApiPropertyOptional({
    type: 'integer',
    format: 'int64',
    example: 1,
    description: 'Of a random method.',
  })
  seed?: number;

  @ApiPropertyOptional({ example: 0.01, description: "Of `bernoulli`: each row's chance." })
  fraction?: number;

  @ApiPropertyOptional({
    type: 'integer',
    example: 100_000,
    description: 'The rows that a random method chose among.',
  })
  totalRows?: number;

  @ApiProperty({ example: false, description: 'Whether the sample is the whole workspace.' })
  complete!: boolean;
}

/** What a task needs for `runOnSample`. Without a section, it is all rows up to a bound. */
export function sampleOf(
  { name, upload }: FilledWorkspace,
  section: SamplingDto | null | undefined,
): WorkspaceSample {
  return { file: { name, upload }, sampling: samplingOf(section ?? undefined) };
}

function samplingOf(section: SamplingDto | undefined): Sampling {
  if (!section) return { method: 'first', limit: MOST_ROWS_UNASKED, warnsAtLimit: true };

  const method = section.method === 'none' ? 'first' : (section.method ?? 'first');
  const fraction = section.fraction ?? undefined;
  if (fraction !== undefined && method !== 'bernoulli') {
    const message = "must be left out, unless 'sampling.method' is bernoulli";
    throw ApiError.badFields([{ field: 'sampling.fraction', message }]);
  }
  const limit = section.limit ?? (fraction ? MOST_ROWS_UNASKED : DEFAULT_SAMPLE_LIMIT);
  if (method === 'first') return { method, limit };
  return { method, limit, seed: section.seed ?? DEFAULT_SEED, fraction };
}
