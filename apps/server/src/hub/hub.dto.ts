import { isVersion } from '@drover/hub';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { ValidateBy } from 'class-validator';

import { BooleanParameter, Field, NameField, TextField } from '../http/fields';

export const MARKET_HOST = {
  description: "A hub's `url`, exactly as the list of hubs gives it. By default, the first.",
  optional: true,
  example: 'built-in',
};

function VersionParameter(description: string): PropertyDecorator {
  const validate = (value: unknown): boolean => typeof value === 'string' && isVersion(value);
  return Field(
    { description, optional: true, example: '6.10.0' },
    { type: String },
    ValidateBy(
      { name: 'isVersion', validator: { validate } },
      { message: 'must be a version, such as 1.0.0' },
    ),
  );
}

export class HubsQuery {
  @BooleanParameter({
    description: 'Whether each hub is asked for its name and catalogue, which may take a timeout.',
    default: true,
  })
  readonly contact?: boolean;
}

export class HubQuery {
  @TextField(MARKET_HOST)
  readonly marketHost?: string;
}

export class PackagesQuery extends HubQuery {
  @TextField({ description: 'Keeps those in this category, in any case.', optional: true })
  readonly category?: string;

  @TextField({ description: 'Keeps those whose text has all these words.', optional: true })
  readonly search?: string;

  @VersionParameter('The release of CDAP that they must suit. By default, that of /v3/version.')
  readonly cdapVersion?: string;

  @BooleanParameter({ description: 'Whether older versions are listed too.', default: false })
  readonly allVersions?: boolean;
}

export class PackagePath {
  @NameField({ description: "The package's name.", example: 'web-logs' })
  readonly name!: string;

  @NameField({ description: "The package's version.", example: '1.0.0' })
  readonly version!: string;
}

export class HubDto {
  @ApiProperty({ example: 'https://hub.example.com/v2', description: 'Its `marketHost`.' })
  url!: string;

  @ApiProperty({ example: 'Team hub', description: 'From `metadata.json`, or else its host.' })
  name!: string;

  @ApiProperty({ example: false })
  isDefault!: boolean;

  @ApiProperty({ example: true })
  checksSignatures!: boolean;

  @ApiPropertyOptional({
    example: 'The hub has no packages.json.',
    description: 'Present when the hub is down, or is set up wrongly.',
  })
  error?: string;
}

class LicenseInfoDto {
  @ApiProperty({ example: 'Apache-2.0' })
  name!: string;

  @ApiProperty({ example: 'https://example.com/license' })
  url!: string;
}

export class HubPackageDto {
  @ApiProperty({ example: 'web-logs' })
  name!: string;

  @ApiProperty({ example: '1.0.0' })
  version!: string;

  @ApiProperty({ example: 'Web server logs' })
  label!: string;

  @ApiProperty({ example: 'Turns an access log into a table.' })
  description!: string;

  @ApiProperty({ example: 'Drover' })
  author!: string;

  @ApiProperty({ example: 'Drover' })
  org!: string;

  @ApiProperty({ type: 'integer', example: 1_797_811_200, description: 'Seconds since 1970.' })
  created!: number;

  @ApiProperty({ type: [String], example: ['recipe'] })
  categories!: readonly string[];

  @ApiPropertyOptional({ example: '[6.0.0,7.0.0)' })
  cdapVersion?: string;

  @ApiProperty({ example: false })
  beta!: boolean;

  @ApiProperty({ example: false })
  paid!: boolean;

  @ApiPropertyOptional({ example: 'https://example.com/buy' })
  paidLink?: string;

  @ApiPropertyOptional({ example: 'Apache-2.0' })
  license?: string;

  @ApiPropertyOptional()
  licenseInfo?: LicenseInfoDto;

  @ApiPropertyOptional({ type: [String], example: ['The first release.'] })
  changelog?: readonly string[];
}

class HubArgumentDto {
  @ApiProperty({ example: 'name' })
  name!: string;

  @ApiProperty({ example: '"web-logs"', description: 'Its value, as JSON text.' })
  json!: string;

  @ApiProperty({ example: true, description: 'Whether an install may give another value.' })
  canModify!: boolean;
}

class HubActionDto {
  @ApiProperty({ example: 'create_recipe' })
  type!: string;

  @ApiProperty({ example: 'Save the recipe' })
  label!: string;

  @ApiProperty({ type: [HubArgumentDto] })
  arguments!: HubArgumentDto[];
}

class HubLicenseDto {
  @ApiProperty({ example: 'web-logs' })
  package!: string;

  @ApiProperty({ example: '1.0.0' })
  version!: string;

  @ApiProperty({ example: 'Use it as you like.' })
  text!: string;
}

export class HubPackageDetailDto extends HubPackageDto {
  @ApiProperty({ type: [HubActionDto] })
  actions!: HubActionDto[];

  @ApiProperty({
    type: [HubLicenseDto],
    description: 'What `acceptLicense` accepts: its own terms, and those of what it installs.',
  })
  licenses!: HubLicenseDto[];
}
