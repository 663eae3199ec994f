import { clockFunctions } from './clock';
import { constructionFunctions } from './construction';
import { offsetFunctions } from './offsets';
import { partFunctions } from './parts';
import { weekdayFunctions } from './weekdays';

export const title = 'Dates, times and datetimes';

export const functions = [
  ...constructionFunctions,
  ...partFunctions,
  ...offsetFunctions,
  ...weekdayFunctions,
  ...clockFunctions,
];
