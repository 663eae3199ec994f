import { Script } from 'node:vm';

import { ApiError } from '../http/api-error';

const MOST_MILLIS = 1000;
const CALL = new Script('work()');

/** For work that takes a real recipe a millisecond, but grows with the square of a huge one. */
export function withinTimeLimit<Result>(what: string, work: () => Result): Result {
  try {
    return CALL.runInNewContext({ work }, { timeout: MOST_MILLIS }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw ApiError.badRequest(`The recipe is too long to ${what}. Split it into shorter ones.`);
  }
}
