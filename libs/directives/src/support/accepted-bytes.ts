import type { Accepted } from '@drover/engine';
import { isBytes } from '@drover/values';

export const BYTES: Accepted<Buffer> = { description: 'bytes', accepts: isBytes };

export const TEXT_OR_BYTES: Accepted<string | Buffer> = {
  description: 'text or bytes',
  accepts: (value) => typeof value === 'string' || isBytes(value),
};
