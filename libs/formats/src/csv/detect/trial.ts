import type { CsvDialect } from '@drover/engine';

import { readFields, type ReadFields } from '../read-fields';
import { recordsOf } from '../split-record';
import { isDoubtful } from './candidates';
import { isTypedValue, textScore } from './cell-shapes';

/** Of a wide record, only this many cells are judged. */
const MAX_CELLS = 24;
/** What a record above the table counts for, as it may be a title. */
const TITLE_WEIGHT = 0.3;
/** What a dialect keeps of its score when the first record cannot be the table's header. */
const MISFIT_OPENING_FACTOR = 0.88;
/** A bar parts the items within a cell about as often as it parts cells. */
const PRIORS = new Map([
  [',', 1],
  [';', 1],
  ['\t', 1],
  ['|', 0.95],
]);
/** These part a key from its value. Two words parted by a space or an `&` are one phrase. */
const PAIR_DELIMITERS = ':=#，';
const RARE_PRIOR = 0.95;
/** What a record keeps of its score when its quotes break the rules. */
const FAULT_FACTOR = 0.5;

/** A text as one dialect reads it. */
export class Trial {
  readonly records: ReadFields[];
  /** The commonest number of fields among the records that the delimiter splits, or 1. */
  readonly width: number;
  /** From 0 to 1, how far the records agree on that width. */
  readonly consistency: number;

  private judgedCells = 0;
  private typedCells = 0;

  constructor(
    text: string,
    readonly dialect: CsvDialect,
  ) {
    this.records = Array.from(recordsOf(text, dialect), (record) => readFields(record, dialect));
    const widths = this.records.map(({ fields }) => fields.length);
    const split = widths.filter((width) => width > 1);
    this.width = commonest(split) ?? 1;

    const titles = widths.findIndex((width) => width > 1);
    const agreeing = split.filter((width) => width === this.width).length;
    const total = widths.length - titles * (1 - TITLE_WEIGHT);
    // A ragged record is half as good a sign as one that agrees.
    this.consistency = split.length === 0 ? 0 : (split.length + agreeing) / 2 / total;
  }

  /** The most that `tableScore` can be, known without a look at the cells. */
  get ceiling(): number {
    const { delimiter } = this.dialect;
    const quoting = this.quotingPrior();
    const opening = this.opensWithTable() ? 1 : MISFIT_OPENING_FACTOR;
    if (this.isInDoubt()) return quoting * 0.85 * (opening * this.consistency) ** 2;
    // A lone record agrees with itself under any delimiter, so habit counts for more.
    const prior = (PRIORS.get(delimiter) ?? RARE_PRIOR) ** (this.records.length === 1 ? 8 : 1);
    return quoting * prior * opening * this.consistency;
  }

  /** From 0 to 1, how well the dialect explains the text as a table of several columns. */
  tableScore(): number {
    const score = this.ceiling * this.cellScore() * (this.onlyTrails() ? 0.3 : 1);
    return this.isInDoubt() && !this.isPlainlyTable() ? 0 : score;
  }

  /** From 0 to 1, how well the cells pass for whole values. */
  cellScore(): number {
    let sum = 0;
    for (const record of this.records) sum += this.recordScore(record);
    return sum / Math.max(1, this.records.length);
  }

  /** Of two dialects that read equally well, the plainer wins. Apostrophes seldom pair up. */
  private quotingPrior(): number {
    const { quote, escape } = this.dialect;
    const escaping = escape === quote ? 1 : 0.999;
    if (quote === '"') return escaping;
    const faulty = this.records.filter(({ fault }) => fault);
    const clean = this.records.filter(({ fault, quoted }) => !fault && quoted.length > 0);
    return escaping * (clean.length > faulty.length ? 0.995 : 0.7);
  }

  /** A spreadsheet that misread a file saves it with its own delimiter at the end of each line. */
  private onlyTrails(): boolean {
    return this.records.every(
      ({ fields, quoted }) =>
        fields.findLastIndex(Boolean) === 0 && quoted.length === 0 && /[,;\t]/.test(fields[0]),
    );
  }

  /** A header is seldom far narrower than its records, though it may leave a column unnamed. */
  private opensWithTable(): boolean {
    const first = this.records[0]?.fields.length ?? 0;
    return first > 1 && (first >= this.width - 1 || !isDoubtful(this.dialect.delimiter));
  }

  /** Quoted fields on most records vouch for the character beside them. */
  private isInDoubt(): boolean {
    if (!isDoubtful(this.dialect.delimiter)) return false;
    const vouching = this.records.filter(
      ({ fields, quoted, fault }) => fields.length > 1 && quoted.length > 0 && !fault,
    );
    return vouching.length < 2 || vouching.length * 2 <= this.records.length;
  }

  /** Words part at spaces too, so it takes values among them, or many records of one width. */
  private isPlainlyTable(): boolean {
    const { records, width, consistency, dialect } = this;
    const wholeValues = records.filter(({ fields }) =>
      isTypedValue(fields.join(dialect.delimiter)),
    );
    if (wholeValues.length * 2 >= records.length) return false;

    // Codes such as `GO:0001` and `US$5` have one prefix.
    const prefixes = new Set(records.map(({ fields }) => fields[0]));
    if (width === 2 && prefixes.size === 1) return false;

    const typedShare = this.typedCells / this.judgedCells;
    if (records.length === 1) return typedShare >= 0.5 && width > 2;
    const isWide = width > 2 || PAIR_DELIMITERS.includes(dialect.delimiter);
    if (consistency === 1 && isWide && records.length > 2) return true;
    if (!this.opensWithTable() && !this.hasHeaderBelowTitle()) return typedShare > 0.8;
    return typedShare >= (consistency > 0.9 ? 0.15 : 0.5);
  }

  private hasHeaderBelowTitle(): boolean {
    const first = this.records.find(({ fields }) => fields.length === this.width);
    return first?.fields.some(isTypedValue) === false;
  }

  /** Cells count by their length, and the worst counts extra, or a finer cut would hide it. */
  private recordScore({ fields, quoted, fault }: ReadFields): number {
    const count = Math.min(fields.length, MAX_CELLS);
    let sum = 0;
    let length = 0;
    let worst = 1;
    for (let position = 0; position < count; position++) {
      const index = position === count - 1 ? fields.length - 1 : position;
      const text = fields[index].trim();
      const isTyped = (!fault && quoted.includes(index)) || isTypedValue(text);
      const score = isTyped || text === '' ? 1 : textScore(text);
      if (isTyped) this.typedCells++;
      sum += score * (text.length + 1);
      length += text.length + 1;
      if (score < worst) worst = score;
    }
    this.judgedCells += count;
    return (((2 * sum) / length + worst) / 3) * (fault ? FAULT_FACTOR : 1);
  }
}

/** The most frequent number; of two as frequent, the greater. */
export function commonest(numbers: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  let best: number | undefined;
  let bestCount = 0;
  for (const number of numbers) {
    const count = (counts.get(number) ?? 0) + 1;
    counts.set(number, count);
    if (count < bestCount || (count === bestCount && number < (best ?? 0))) continue;
    best = number;
    bestCount = count;
  }
  return best;
}
