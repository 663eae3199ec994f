import { ApiProperty, ApiPropertyOptional, OmitType } from '@nestjs/swagger';

import { BooleanField, IntegerField, NameField } from '../http/fields';
import { StageDto } from '../workspaces/sample-spec.dto';
import { WorkspacePath } from '../workspaces/workspace.dto';
import { WORKSPACE_ID_SCHEMA } from '../workspaces/workspace-v2.dto';
import { DEFAULT_RESULTS, DirectivesField } from './execute-request.dto';
import { RunResponseDto } from './run-response.dto';
import { type SamplingDto, SamplingField, SamplingReportDto } from './sampling.dto';
import { SummaryDto } from './summary.dto';

export class ApplyRecipePath extends WorkspacePath {
  @NameField({ description: "A saved recipe's id.", example: WORKSPACE_ID_SCHEMA.example })
  readonly recipeId!: string;
}

export class ExecuteV2RequestDto {
  @DirectivesField(true)
  readonly directives?: string[] | null;

  @IntegerField({
    description: 'The most rows to return.',
    default: DEFAULT_RESULTS,
    example: 1000,
  })
  readonly limit?: number | null;

  @SamplingField()
  readonly sampling?: SamplingDto | null;

  @BooleanField({ description: 'Whether to summarize the columns.', default: true, example: true })
  readonly summary?: boolean | null;

  @BooleanField({
    description: 'Whether to store the directives. That needs WRITE on the workspace.',
    default: true,
  })
  readonly store?: boolean | null;
}

export class ExecuteV2ResponseDto extends OmitType(RunResponseDto, ['status', 'truncated']) {
  @ApiPropertyOptional({ description: 'Of all the rows that came out, returned or not.' })
  summary?: SummaryDto;

  @ApiProperty({ description: 'Which rows were read.' })
  sampling!: SamplingReportDto;
}

export class SpecificationDto {
  @ApiProperty({ type: [StageDto], description: 'Those that read the data. None for an upload.' })
  sources!: StageDto[];

  @ApiProperty({ description: 'The stage that runs the directives.' })
  wrangler!: StageDto;

  @ApiProperty({ description: 'The rows from which its schema was worked out.' })
  sampling!: SamplingReportDto;
}
