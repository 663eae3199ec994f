import { conversions } from './conversions';
import { nulls } from './nulls';
import { texts } from './texts';

export const title = 'Functions without a namespace';

export const functions = [...conversions, ...texts, ...nulls];
