import { codes } from './codes';
import { internet } from './internet';
import { rows } from './rows';
import { types } from './types';

export const title = 'Data quality';

export const functions = [...rows, ...types, ...internet, ...codes];
