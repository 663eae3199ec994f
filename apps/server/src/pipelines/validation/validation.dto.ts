import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ErrorDto } from '../../http/error.dto';
import { FREE_FORM, TEXT_MAP } from '../../http/json-body';
import { ArtifactRequestDto, PipelineStageDto, PluginChoiceDto } from '../applications/export.dto';

export const SCHEMA_EXAMPLE = {
  type: 'record',
  name: 'record',
  fields: [{ name: 'body', type: ['string', 'null'] }],
};
const SCHEMA = { ...FREE_FORM, nullable: true, example: SCHEMA_EXAMPLE };

class InputSchemaDto {
  @ApiProperty({ example: 'source' })
  stage!: string;

  @ApiProperty({ ...FREE_FORM, example: SCHEMA_EXAMPLE })
  schema!: object;
}

export class StageValidationRequestDto {
  @ApiProperty()
  stage!: PipelineStageDto;

  @ApiPropertyOptional({ type: [InputSchemaDto] })
  inputSchemas?: InputSchemaDto[];

  @ApiPropertyOptional({ example: false })
  resolveMacrosFromPreferences?: boolean;
}

class CauseDto {
  @ApiPropertyOptional({ example: 'projection', description: 'Absent for the whole pipeline.' })
  stage?: string;

  @ApiPropertyOptional({ example: 'keep' })
  property?: string;

  @ApiPropertyOptional()
  input_stage?: string;

  @ApiPropertyOptional()
  input_field?: string;

  @ApiPropertyOptional()
  output_port?: string;

  @ApiPropertyOptional()
  output_field?: string;

  @ApiPropertyOptional()
  pluginType?: string;

  @ApiPropertyOptional()
  pluginName?: string;

  @ApiPropertyOptional()
  requestedArtifact?: ArtifactRequestDto;
}

class ValidationErrorDto {
  @ApiProperty({ example: "Required property 'path' has no value." })
  message!: string;

  @ApiProperty({ type: [CauseDto] })
  causes!: readonly CauseDto[];
}

class FailureCauseDto {
  @ApiProperty({ ...TEXT_MAP, example: { stage: 'in', stageConfig: 'path' } })
  attributes!: Readonly<Record<string, string>>;
}

class ValidationFailureDto {
  @ApiProperty({ example: "Required property 'path' has no value." })
  message!: string;

  @ApiProperty({ type: String, nullable: true, example: 'Give it one.' })
  correctiveAction!: string | null;

  @ApiProperty({ type: [FailureCauseDto] })
  causes!: readonly FailureCauseDto[];
}

class ProblemsDto {
  @ApiProperty({ type: [ValidationErrorDto], description: 'Every problem.' })
  errors!: readonly ValidationErrorDto[];

  @ApiProperty({
    type: [ValidationFailureDto],
    description: "The same, in CDAP's form, with cures.",
  })
  failures!: readonly ValidationFailureDto[];
}

class StageSpecDto {
  @ApiProperty({ example: 'in' })
  name!: string;

  @ApiProperty({ description: 'No macro in its properties is expanded.' })
  plugin!: PluginChoiceDto;

  @ApiProperty({ ...FREE_FORM, example: {}, description: 'By the name of the stage before.' })
  inputSchemas!: object;

  @ApiProperty({ ...SCHEMA, description: 'Null while it waits for the run.' })
  outputSchema!: object | null;

  @ApiProperty(SCHEMA)
  errorSchema!: object | null;
}

export class StageValidationDto extends ProblemsDto {
  @ApiProperty({ type: StageSpecDto, nullable: true, description: 'Null unless it is valid.' })
  spec!: StageSpecDto | null;
}

export class PipelineValidationDto extends ProblemsDto {
  @ApiProperty({ type: [StageSpecDto], description: 'Those whose plugins were found.' })
  stages!: readonly StageSpecDto[];
}

export class PipelineErrorDto extends ErrorDto {
  @ApiPropertyOptional({ type: [ValidationErrorDto], description: 'Every problem.' })
  errors?: ValidationErrorDto[];

  @ApiPropertyOptional({ type: [ValidationFailureDto], description: "The same, in CDAP's form." })
  failures?: ValidationFailureDto[];
}
