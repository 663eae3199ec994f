import { lazyModule } from '@drover/values';
import type * as CronParser from 'cron-parser';

const cronParser = lazyModule<typeof CronParser>('cron-parser');

/** The parser alone would take fewer fields, and fill in the rest. */
const FIVE_OR_SIX_FIELDS = /^\S+(?:\s+\S+){4,5}$/;
const LONGEST_EXPRESSION = 1000;

/** What is wrong with a cron expression, as a sentence, if anything is. */
export function cronProblemOf(expression: string): string | undefined {
  const cure = "Write minute, hour, day, month and weekday, as in '0 * * * *'.";
  if (expression.length > LONGEST_EXPRESSION) return `The cron expression is too long. ${cure}`;
  if (!FIVE_OR_SIX_FIELDS.test(expression.trim()))
    return `The cron expression '${expression}' does not have five fields. ${cure}`;
  try {
    nextTimeOf(expression, new Date());
    return undefined;
  } catch (error) {
    return `The cron expression '${expression}' is not valid: ${(error as Error).message}. ${cure}`;
  }
}

export function nextTimeOf(expression: string, after: Date): Date {
  return timesOf(expression, after).next().toDate();
}

/** The last time that is not after `now`. */
export function latestTimeOf(expression: string, now: Date): Date {
  const nextSecond = new Date((Math.floor(now.getTime() / 1000) + 1) * 1000);
  return timesOf(expression, nextSecond).prev().toDate();
}

function timesOf(expression: string, currentDate: Date): CronParser.CronExpression {
  // Without a seed, `H` would pick another time at every reading.
  const options = { currentDate, tz: 'UTC', hashSeed: expression };
  return cronParser().CronExpressionParser.parse(expression.trim(), options);
}
