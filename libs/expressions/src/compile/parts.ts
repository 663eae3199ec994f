import { lazyModule } from '@drover/values';

// Most expressions are only names, literals and operators. All else loads when one first uses it.

export const assignments = lazyModule<typeof import('./compile-assignment')>(
  './compile-assignment',
  __filename,
);
export const calls = lazyModule<typeof import('./compile-call')>('./compile-call', __filename);
export const chains = lazyModule<typeof import('./compile-chain')>('./compile-chain', __filename);
export const statements = lazyModule<typeof import('./compile-statement')>(
  './compile-statement',
  __filename,
);
export const ownCopies = lazyModule<typeof import('./own-copies')>('./own-copies', __filename);
export const functions = lazyModule<typeof import('../calls/functions')>(
  '../calls/functions',
  __filename,
);
export const collections = lazyModule<typeof import('../operators/collections')>(
  '../operators/collections',
  __filename,
);
export const matching = lazyModule<typeof import('../operators/matching')>(
  '../operators/matching',
  __filename,
);
