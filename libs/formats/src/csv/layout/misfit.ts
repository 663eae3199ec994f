import { detectDialect } from '../detect-dialect';
import { isDoubtful, USUAL_DELIMITERS } from '../detect/candidates';
import { excerptOf } from '../detect/excerpt';
import { Trial } from '../detect/trial';
import type { OpeningRecord } from './opening-records';

const NAMES = new Map([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  ['|', 'bar'],
  [' ', 'space'],
  [':', 'colon'],
]);

const FITTING_SHARE = 0.8;
const CLEAN_CELLS = 0.8;

/** The delimiter that makes a regular table of the sample, if the given one plainly does not. */
export function betterDelimiter(
  sample: string,
  delimiter: string,
  records: readonly OpeningRecord[],
): string | undefined {
  const width = records.at(0)?.fields.length;
  const regular = records.filter(({ fields, fault }) => fields.length === width && !fault);
  const seemsToFit = width !== 1 && regular.length >= records.length * FITTING_SHARE;
  if (seemsToFit && !hasRival(records, delimiter)) return undefined;

  const detected = detectDialect(sample);
  if (detected.delimiter.startsWith(delimiter)) return undefined;
  const trial = new Trial(excerptOf(sample).join('\n'), detected);
  if (seemsToFit && trial.cellScore() < CLEAN_CELLS) return undefined;

  // Two parts on each line, as in `Order 12` or `a|b` below a name, may well be one column.
  const mayBeColumn = isDoubtful(detected.delimiter) || trial.records[0]?.fields.length === 1;
  const isTable = trial.width > (mayBeColumn ? 2 : 1) && trial.consistency >= FITTING_SHARE;
  return isTable ? detected.delimiter : undefined;
}

/** Decimal commas cut every record alike, but leave the true delimiter in each. */
function hasRival(records: readonly OpeningRecord[], delimiter: string): boolean {
  return USUAL_DELIMITERS.some(
    (rival) => rival !== delimiter && records.every(({ text }) => text.includes(rival)),
  );
}

/** The delimiter as a recipe writes it, in quotes. */
export function spellDelimiter(delimiter: string): string {
  return `'${JSON.stringify(delimiter).slice(1, -1)}'`;
}

/** As in `semicolon (';')`. */
export function describeDelimiter(delimiter: string): string {
  return `${NAMES.get(delimiter) ?? 'delimiter'} (${spellDelimiter(delimiter)})`;
}
