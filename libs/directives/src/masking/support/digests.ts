import { hash } from 'node:crypto';

import { didYouMean } from '@drover/language';
import { ValueError } from '@drover/values';

import { md2 } from './md2';

type Digest = (bytes: Buffer) => Buffer;

function builtIn(name: string): Digest {
  return (bytes) => hash(name, bytes, 'buffer');
}

const DIGESTS = new Map<string, Digest>([
  ['MD2', md2],
  ['MD5', builtIn('md5')],
  ['SHA', builtIn('sha1')],
  ['SHA-1', builtIn('sha1')],
  ['SHA-224', builtIn('sha224')],
  ['SHA-256', builtIn('sha256')],
  ['SHA-384', builtIn('sha384')],
  ['SHA-512', builtIn('sha512')],
  ['SHA-512/224', builtIn('sha512-224')],
  ['SHA-512/256', builtIn('sha512-256')],
  ['SHA3-224', builtIn('sha3-224')],
  ['SHA3-256', builtIn('sha3-256')],
  ['SHA3-384', builtIn('sha3-384')],
  ['SHA3-512', builtIn('sha3-512')],
]);

export const ALGORITHM_NAMES: readonly string[] = [...DIGESTS.keys()];

export function digestNamed(name: string): Digest {
  const digest = DIGESTS.get(name);
  if (digest) return digest;
  const hint =
    didYouMean(name.toUpperCase(), ALGORITHM_NAMES) ?? `Use one of ${ALGORITHM_NAMES.join(', ')}.`;
  throw new ValueError(`'${name}' is not a hash algorithm.`, { hint });
}
