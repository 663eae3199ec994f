import { lazyModule } from '@drover/values';

const manifest = lazyModule<{ version: string }>('drover/package.json', __filename);

export function droverVersion(): string {
  return manifest().version;
}
