import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { ListV2Dto } from '../http/envelopes';
import { FreeFormField, TextListField } from '../http/fields';
import { SampleSpecDto } from './sample-spec.dto';
import type { Workspace } from './workspace.entity';

const DIRECTIVES = ["parse-as-csv :body ',' true", 'drop :body'];
const INSIGHTS = { visualization: { type: 'bar' } };

export const WORKSPACE_ID_SCHEMA = {
  type: 'string',
  example: '0b6f1c7e-52a4-4a0e-9d3b-7c1f6e2a8d45',
} as const;

export class UpdateWorkspaceDto {
  @TextListField({
    description: 'The recipe. Absent means none.',
    optional: true,
    example: DIRECTIVES,
  })
  readonly directives?: string[] | null;

  @FreeFormField({
    description: "A front-end's own notes. Absent means none.",
    optional: true,
    example: INSIGHTS,
  })
  readonly insights?: object | null;
}

export class WorkspaceDto {
  @ApiProperty({ example: 'people.csv' })
  workspaceName!: string;

  @ApiProperty(WORKSPACE_ID_SCHEMA)
  workspaceId!: string;

  @ApiProperty({ type: [String], example: DIRECTIVES })
  directives!: string[];

  @ApiProperty({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  createdTimeMillis!: number;

  @ApiProperty({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  updatedTimeMillis!: number;

  @ApiProperty({ type: 'object', additionalProperties: true, example: INSIGHTS })
  insights!: object;

  @ApiPropertyOptional({ description: 'Absent for an upload.' })
  sampleSpec?: SampleSpecDto;
}

export class WorkspaceListDto extends ListV2Dto<WorkspaceDto> {
  @ApiProperty({ type: [WorkspaceDto] })
  override values!: WorkspaceDto[];
}

export function workspaceDtoOf(workspace: Workspace): WorkspaceDto {
  return {
    workspaceName: workspace.name,
    workspaceId: workspace.id,
    directives: workspace.directives,
    createdTimeMillis: workspace.createdAt.getTime(),
    updatedTimeMillis: workspace.updatedAt.getTime(),
    insights: workspace.insights,
    sampleSpec: workspace.sampleSpec ?? undefined,
  };
}
