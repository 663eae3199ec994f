import { editing } from './editing';
import { numbers } from './numbers';
import { texts } from './texts';

export const title = 'Bytes';

export const functions = [...texts, ...numbers, ...editing];
