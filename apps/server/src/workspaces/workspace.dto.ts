import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import { NameField } from '../http/fields';
import { NamespacePath } from '../namespaces/namespace.dto';
import type { UploadHeaders } from './upload';
import type { Workspace } from './workspace.entity';

export const DEFAULT_SCOPE = 'default';

export class WorkspacePath extends NamespacePath {
  @NameField({ description: "The workspace's id.", example: 'body' })
  readonly id!: string;
}

export class ScopeQuery {
  @NameField({ description: 'A group of workspaces.', default: DEFAULT_SCOPE })
  readonly scope?: string;
}

export class CreateWorkspaceQuery extends ScopeQuery {
  @NameField({ description: 'The name to show. By default, the id.', optional: true })
  readonly name?: string;
}

export class GroupQuery {
  @NameField({ description: 'The scope whose workspaces are to go.', example: DEFAULT_SCOPE })
  readonly group!: string;
}

export class WorkspaceNameDto {
  @ApiProperty({ example: 'body' })
  id!: string;

  @ApiProperty({ example: 'people.csv' })
  name!: string;
}

class UploadPropertiesDto {
  @ApiPropertyOptional({ example: '\\n' })
  delimiter?: string;

  @ApiProperty({ example: 'UTF-8', description: 'As it was sent. `UTF-8` stands for "detected".' })
  charset!: string;

  @ApiProperty({ example: 'text/csv' })
  'Content-Type'!: string;

  @ApiProperty({ example: 'upload' })
  connection!: string;
}

export class UploadedWorkspaceDto extends UploadPropertiesDto {
  @ApiProperty({ example: '7f4c3f3b0c1f4f0d9a3c6a1f2b9d8e7c', description: 'The MD5 of the name.' })
  id!: string;

  @ApiProperty({ example: 'people.csv' })
  name!: string;

  @ApiProperty({ example: 'none' })
  sampler!: string;
}

const SECTION = { type: 'object', additionalProperties: true } as const;

/** The last request that succeeded on a workspace. Before the first, it has only `properties`. */
export class WorkspaceStateDto {
  @ApiPropertyOptional({ type: 'integer', example: 1 })
  version?: number;

  @ApiPropertyOptional(SECTION)
  workspace?: object;

  @ApiPropertyOptional({ ...SECTION, example: { directives: ["parse-as-csv :body ',' true"] } })
  recipe?: object;

  @ApiPropertyOptional(SECTION)
  sampling?: object;

  @ApiProperty({ ...SECTION, example: { id: 'body', name: 'body', connection: 'upload' } })
  properties!: object;
}

export function uploadPropertiesOf(upload: UploadHeaders): UploadPropertiesDto {
  const { delimiter, charset = 'UTF-8', mediaType = 'application/data-prep' } = upload;
  return { delimiter, charset, 'Content-Type': mediaType, connection: 'upload' };
}

export function stateOf(workspace: Workspace): WorkspaceStateDto {
  const { name, upload, sampleSpec, directives, lastRequest } = workspace;
  // CDAP sets both `name` and `id` to the name.
  const properties = {
    ...lastRequest?.properties,
    ...(upload && uploadPropertiesOf(upload)),
    ...(sampleSpec && { connection: sampleSpec.connectionName, path: sampleSpec.path }),
    name,
    id: name,
  };
  if (!lastRequest && directives.length === 0) return { properties };
  return { version: 1, ...lastRequest, recipe: { directives, ...lastRequest?.recipe }, properties };
}
