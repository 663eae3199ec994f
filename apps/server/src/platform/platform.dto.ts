import { ApiProperty } from '@nestjs/swagger';

import { ArtifactDto, CDAP_VERSION, WRANGLER_VERSION } from './artifacts';

export class VersionDto {
  @ApiProperty({ example: CDAP_VERSION, description: 'The CDAP release whose protocol is spoken.' })
  version!: string;
}

export class SystemServiceDto {
  @ApiProperty({ example: 'database' })
  name!: string;

  @ApiProperty({ example: 'PostgreSQL, which stores everything.' })
  description!: string;

  @ApiProperty({ enum: ['OK', 'NOTOK'], example: 'OK' })
  status!: string;
}

export class SystemApplicationDto {
  @ApiProperty({ example: 'dataprep' })
  name!: string;

  @ApiProperty()
  artifact!: ArtifactDto;

  @ApiProperty({ example: '{}', description: 'JSON, as text.' })
  configuration!: string;
}

export class ServiceStatusDto {
  @ApiProperty({ example: 'RUNNING' })
  status!: string;
}

export class InfoDto {
  @ApiProperty({ example: WRANGLER_VERSION })
  'core.version'!: string;

  @ApiProperty({ example: WRANGLER_VERSION, description: 'That of `wrangler-transform`.' })
  'plugin.version'!: string;

  @ApiProperty({ example: 'Drover, which runs recipes of CDAP Wrangler directives' })
  'project.description'!: string;

  @ApiProperty({ example: '0.1.0', description: "Drover's own version." })
  'build.number'!: string;

  @ApiProperty({ example: 'POST' })
  'marshalling.method'!: string;

  @ApiProperty({ example: '1.0' })
  'request.serialization.version'!: string;
}
