import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { NameField, TextField, TextListField } from '../../http/fields';
import { FREE_FORM, TEXT_MAP } from '../../http/json-body';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { DEFAULT_VERSION } from '../applications/application.dto';
import { PipelineExportDto } from '../applications/export.dto';
import { SCHEMA_EXAMPLE } from '../validation/validation.dto';
import { type Preview, PREVIEW_STATUSES } from './preview.entity';

const ID_EXAMPLE = '7d0e4f0a-31b5-4f6e-8c57-52a9d1c0be44';
const TIME = { type: 'integer', format: 'int64', example: 1_797_811_200_000 } as const;

export class PreviewPath extends NamespacePath {
  @NameField({ description: 'The `application` that starting it gave.', example: ID_EXAMPLE })
  readonly preview!: string;
}

export class TracerPath extends PreviewPath {
  @TextField({ description: "The stage's name.", example: 'prep' })
  readonly stage!: string;
}

class PreviewOptionsDto {
  @ApiPropertyOptional({ ...TEXT_MAP, example: { dir: 'incoming' } })
  runtimeArgs?: Record<string, string>;

  @ApiPropertyOptional({ type: 'integer', example: 2, description: 'In minutes.' })
  timeout?: number;
}

export class PreviewRequestDto extends PipelineExportDto {
  @ApiPropertyOptional()
  preview?: PreviewOptionsDto;
}

export class PreviewIdDto {
  @ApiProperty({ example: ID_EXAMPLE, description: "The preview's id." })
  application!: string;

  @ApiProperty({ example: DEFAULT_VERSION })
  version!: string;

  @ApiProperty({ example: 'default' })
  namespace!: string;

  @ApiProperty({ example: 'APPLICATION' })
  entity!: string;
}

class PreviewFailureDto {
  @ApiProperty({ example: "Stage 'in': Argument 'dir' is not defined." })
  message!: string;
}

export class PreviewStatusDto {
  @ApiProperty({ enum: PREVIEW_STATUSES, example: 'COMPLETED' })
  status!: string;

  @ApiPropertyOptional({ description: 'Why it did not complete.' })
  throwable?: PreviewFailureDto;

  @ApiProperty(TIME)
  submitTime!: number;

  @ApiProperty(TIME)
  startTime!: number;

  @ApiPropertyOptional(TIME)
  endTime?: number;
}

export class TracersRequestDto {
  @TextListField({ description: 'The names of stages.', example: ['prep'] })
  readonly tracers!: string[];
}

export class PreviewRecordDto {
  @ApiProperty({ ...FREE_FORM, nullable: true, example: SCHEMA_EXAMPLE })
  schema!: object | null;

  @ApiProperty({ ...FREE_FORM, example: { body: '1,Ana' }, description: 'Each is text or null.' })
  fields!: object;
}

class PreviewErrorDto {
  @ApiProperty({ description: 'As it came to the stage.' })
  record!: PreviewRecordDto;

  @ApiProperty({ example: 'age < 0' })
  errorMessage!: string;

  @ApiProperty({ type: 'integer', example: 1 })
  errorCode!: number;

  @ApiProperty({ example: 'prep' })
  stageName!: string;
}

export class TracerDto {
  @ApiPropertyOptional({ type: [PreviewRecordDto], description: 'Absent for a source.' })
  'records.in'?: PreviewRecordDto[];

  @ApiPropertyOptional({ type: [PreviewRecordDto], description: 'Absent for a sink.' })
  'records.out'?: PreviewRecordDto[];

  @ApiPropertyOptional({ type: [PreviewErrorDto], description: 'Absent if there are none.' })
  'records.error'?: PreviewErrorDto[];
}

export function previewStatusOf({
  status,
  failure,
  createdAt,
  endedAt,
}: Preview): PreviewStatusDto {
  return {
    status,
    throwable: failure === null ? undefined : { message: failure },
    submitTime: createdAt.getTime(),
    startTime: createdAt.getTime(),
    endTime: endedAt?.getTime(),
  };
}
