import { exactFunctions } from './exact';
import { floatingPointFunctions } from './floating-point';
import { realFunctions } from './real';
import { sizeFunctions } from './sizes';

export const title = 'Mathematics';

export const functions = [
  ...sizeFunctions,
  ...realFunctions,
  ...floatingPointFunctions,
  ...exactFunctions,
];
