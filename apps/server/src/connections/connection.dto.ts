import type { Properties } from '@drover/runner/connections/connector';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { ValidateBy } from 'class-validator';

import {
  BooleanField,
  ChoiceField,
  Field,
  type FieldOptions,
  NameField,
  PatternField,
  SectionField,
  TextField,
} from '../http/fields';
import { NamespacePath } from '../namespaces/namespace.dto';
import { ArtifactDto } from '../platform/artifacts';
import type { Connection } from './connection.entity';

export const CONNECTOR_TYPE = 'connector';
export const TEXT_BY_NAME = { type: 'object', additionalProperties: { type: 'string' } } as const;
const SHOWN_PROPERTIES = { host: 'db.example.com', port: '5432', database: 'shop', user: 'ana' };

/** Forms send some values as numbers or booleans, and some that are not set as null. */
export type SentProperties = Readonly<Record<string, string | number | boolean | null>>;

export function PropertiesField(options: Omit<FieldOptions, 'optional'>): PropertyDecorator {
  const validate = (value: unknown): boolean =>
    typeof value === 'object' &&
    !Array.isArray(value) &&
    Object.values(value ?? {}).every((each) => each === null || typeof each !== 'object');
  const message = 'must be an object whose members are texts';
  const rule = ValidateBy({ name: 'isProperties', validator: { validate } }, { message });
  return Field({ ...options, optional: true }, TEXT_BY_NAME, rule);
}

export function propertiesOf(sent: SentProperties | null | undefined): Properties {
  const filled = Object.entries(sent ?? {}).filter(([, value]) => value !== null);
  return new Map(filled.map(([name, value]) => [name, String(value)]));
}

export function ConnectionNameField(): PropertyDecorator {
  // The name stands in the macro `${conn(name)}`.
  return PatternField(
    { description: "The connection's name, or its id.", example: 'files' },
    /^(?=.*\S)[^\p{Cc}\p{Surrogate}${}()]{1,255}$/u,
    'text of 1 to 255 characters, not blank, without control characters or any of ${}()',
  );
}

export class ConnectionPath extends NamespacePath {
  @ConnectionNameField()
  readonly name!: string;
}

class PluginRequestDto {
  @NameField({ description: 'The connector.', example: 'PostgreSQL' })
  readonly name!: string;

  @ChoiceField({ description: 'The kind of plugin.', default: CONNECTOR_TYPE }, [CONNECTOR_TYPE])
  readonly type?: string | null;

  @PropertiesField({
    description: 'A secret that is left out stays as stored, while the host and port do.',
    example: { ...SHOWN_PROPERTIES, password: 'change-me' },
  })
  readonly properties?: SentProperties | null;
}

export class TestConnectionDto {
  @SectionField({ description: 'The connector and its properties.' }, PluginRequestDto)
  readonly plugin!: PluginRequestDto;
}

export class SaveConnectionDto extends TestConnectionDto {
  @TextField({ description: 'What it is for.', default: '', example: 'The shop' })
  readonly description?: string | null;

  @BooleanField({
    description: 'Whether to replace a connection whose other name gives the same id.',
    default: false,
  })
  readonly overWrite?: boolean | null;
}

class ConnectorNameDto {
  @ApiProperty({ example: 'PostgreSQL' })
  name!: string;

  @ApiProperty({ example: CONNECTOR_TYPE })
  type!: string;

  @ApiProperty({ example: 'Database' })
  category!: string;

  @ApiProperty()
  artifact!: ArtifactDto;
}

export class ConnectorDto extends ConnectorNameDto {
  @ApiProperty({ example: 'A PostgreSQL database.' })
  description!: string;
}

class ConnectionPluginDto extends ConnectorNameDto {
  @ApiProperty({ ...TEXT_BY_NAME, description: 'Without secrets.', example: SHOWN_PROPERTIES })
  properties!: Readonly<Record<string, string>>;
}

export class ConnectionDto {
  @ApiProperty({ example: 'shop db' })
  name!: string;

  @ApiProperty({ example: 'shop_db' })
  connectionId!: string;

  @ApiProperty({ example: 'PostgreSQL' })
  connectionType!: string;

  @ApiProperty({ example: 'The shop' })
  description!: string;

  @ApiProperty({ example: false, description: 'Always false.' })
  preConfigured!: boolean;

  @ApiProperty({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  createdTimeMillis!: number;

  @ApiProperty({ type: 'integer', format: 'int64', example: 1_797_811_200_000 })
  updatedTimeMillis!: number;

  @ApiProperty()
  plugin!: ConnectionPluginDto;
}

export function connectionDtoOf(connection: Connection): ConnectionDto {
  return {
    name: connection.name,
    connectionId: connection.id,
    connectionType: connection.plugin.name,
    description: connection.description,
    preConfigured: false,
    createdTimeMillis: connection.createdAt.getTime(),
    updatedTimeMillis: connection.updatedAt.getTime(),
    plugin: connection.plugin,
  };
}

class FailureCauseDto {
  @ApiProperty({ ...TEXT_BY_NAME, example: { stageConfig: 'host' } })
  attributes!: Readonly<Record<string, string>>;
}

export class ConnectionFailureDto {
  @ApiProperty({ example: "The property 'host' is required." })
  message!: string;

  @ApiPropertyOptional({ example: 'Give the name of the server.' })
  correctiveAction?: string;

  @ApiProperty({ type: [FailureCauseDto], description: 'The property at fault, if one is.' })
  causes!: FailureCauseDto[];
}
