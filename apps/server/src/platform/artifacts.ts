import {
  CORE_PLUGINS,
  DATA_PIPELINE,
  systemArtifact,
  WRANGLER_TRANSFORM,
} from '@drover/pipeline/artifacts';
import { ApiProperty } from '@nestjs/swagger';

export class ArtifactDto {
  @ApiProperty({ example: 'wrangler-transform' })
  name!: string;

  @ApiProperty({ example: '4.10.0' })
  version!: string;

  @ApiProperty({ example: 'SYSTEM' })
  scope!: string;
}

export { CORE_PLUGINS, DATA_PIPELINE, WRANGLER_TRANSFORM };

/** The releases whose protocols the server speaks. */
export const CDAP_VERSION = DATA_PIPELINE.version;
export const WRANGLER_VERSION = WRANGLER_TRANSFORM.version;

export const WRANGLER_SERVICE = systemArtifact('wrangler-service', WRANGLER_VERSION);
