import { conversionMethods } from './conversion-methods';
import { dateMethods } from './date-methods';
import { orderMethods } from './order-methods';
import { timeMethods } from './time-methods';

export const title = 'Dates and times';

export const methods = [...dateMethods, ...timeMethods, ...orderMethods, ...conversionMethods];
