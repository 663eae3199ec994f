import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';

import {
  BooleanParameter,
  ChoiceField,
  FreeFormField,
  NameField,
  SectionField,
  TextField,
} from '../../http/fields';
import { NamespacePath } from '../../namespaces/namespace.dto';
import { ArtifactRequestDto, CONFIG_SCHEMA } from '../applications/export.dto';
import type { Draft } from './draft.entity';

const TIME = { type: 'integer', format: 'int64', example: 1_797_811_200_000 } as const;

export class DraftPath extends NamespacePath {
  @NameField({ description: "The draft's id, which its author chooses.", example: 'first-try' })
  readonly draft!: string;
}

export class DraftsQuery {
  @BooleanParameter({ description: 'Whether each draft comes with its config.', default: false })
  readonly includeConfig?: boolean;

  @ChoiceField({ description: 'What to sort by.', default: 'name' }, [
    'name',
    'id',
    'createdtimemillis',
    'updatedtimemillis',
  ])
  readonly sortBy?: 'name' | 'id' | 'createdtimemillis' | 'updatedtimemillis';

  @ChoiceField({ description: 'Which way to sort.', default: 'asc' }, ['asc', 'desc'])
  readonly sortOrder?: 'asc' | 'desc';

  @TextField({ description: 'Keeps those whose name starts so, in any case.', optional: true })
  readonly filter?: string;
}

class DraftArtifactDto {
  @TextField({ description: 'Its name.', optional: true, example: 'cdap-data-pipeline' })
  readonly name?: string | null;

  @TextField({ description: 'One version, or a range.', optional: true, example: '6.10.0' })
  readonly version?: string | null;

  @TextField({ description: 'Its scope.', optional: true, example: 'SYSTEM' })
  readonly scope?: string | null;
}

export class SaveDraftDto {
  @TextField({ description: "The pipeline's name.", optional: true, example: 'people' })
  readonly name?: string | null;

  @TextField({ description: 'What it is for.', optional: true, example: 'Not finished yet' })
  readonly description?: string | null;

  @SectionField({ description: 'By default, the installed one.', optional: true }, DraftArtifactDto)
  readonly artifact?: DraftArtifactDto | null;

  @FreeFormField({ description: 'It need not be valid.', optional: true, example: { stages: [] } })
  readonly config?: object | null;
}

export class DraftDto {
  @ApiProperty({ example: 'first-try' })
  id!: string;

  @ApiProperty({ example: 'people' })
  name!: string;

  @ApiProperty({ example: 'Not finished yet' })
  description!: string;

  @ApiProperty()
  artifact!: ArtifactRequestDto;

  @ApiPropertyOptional(CONFIG_SCHEMA)
  config?: object;

  @ApiProperty(TIME)
  createdTimeMillis!: number;

  @ApiProperty(TIME)
  updatedTimeMillis!: number;
}

export function draftDtoOf({ id, content, config, createdAt, updatedAt }: Draft): DraftDto {
  return {
    id,
    ...content,
    config: config ?? undefined,
    createdTimeMillis: createdAt.getTime(),
    updatedTimeMillis: updatedAt.getTime(),
  };
}
