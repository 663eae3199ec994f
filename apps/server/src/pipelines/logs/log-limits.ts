/** For one run or preview. */
export const MOST_STAGE_LINES = 5000;
export const LONGEST_MESSAGE = 4000;
