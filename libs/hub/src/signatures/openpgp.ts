import { lazyModule } from '@drover/values';

export const openpgp = lazyModule<typeof import('openpgp')>('openpgp', __filename);
