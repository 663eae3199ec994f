import { ApiProperty } from '@nestjs/swagger';

export class ArtifactDto {
  @ApiProperty({ example: 'wrangler-transform' })
  name!: string;

  @ApiProperty({ example: '4.10.0' })
  version!: string;

  @ApiProperty({ example: 'SYSTEM' })
  scope!: string;
}

/** The releases whose protocols the server speaks. */
export const CDAP_VERSION = '6.10.0';
export const WRANGLER_VERSION = '4.10.0';

export const DATA_PIPELINE = systemArtifact('cdap-data-pipeline', CDAP_VERSION);
export const CORE_PLUGINS = systemArtifact('core-plugins', '2.12.0');
export const WRANGLER_SERVICE = systemArtifact('wrangler-service', WRANGLER_VERSION);
export const WRANGLER_TRANSFORM = systemArtifact('wrangler-transform', WRANGLER_VERSION);

export const SYSTEM_ARTIFACTS = [DATA_PIPELINE, CORE_PLUGINS, WRANGLER_SERVICE, WRANGLER_TRANSFORM];

function systemArtifact(name: string, version: string): ArtifactDto {
  return { name, version, scope: 'SYSTEM' };
}
