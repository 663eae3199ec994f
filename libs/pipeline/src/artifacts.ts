export interface Artifact {
  readonly name: string;
  readonly version: string;
  readonly scope: 'SYSTEM' | 'USER';
}

export function systemArtifact(name: string, version: string): Artifact {
  return { name, version, scope: 'SYSTEM' };
}

export const DATA_PIPELINE = systemArtifact('cdap-data-pipeline', '6.10.0');
export const CORE_PLUGINS = systemArtifact('core-plugins', '2.12.0');
export const WRANGLER_TRANSFORM = systemArtifact('wrangler-transform', '4.10.0');
