export interface Bin {
  readonly from: number;
  /** Exclusive, unless it equals `from`. */
  readonly to: number;
  readonly count: number;
}

const MOST_FINE_BINS = 1000;
/** So that the number of a bin is a whole number that a double holds exactly. */
const LARGEST_INDEX = 1e14;
const FINEST_EXPONENT = -300;

/**
 * Exact counts in one pass, with the range unknown. Fine bins are a power of ten wide, and merge by
 * tens as the range grows, so no value ever has to be moved across an edge.
 */
export class Histogram {
  private counts = new Map<number, number>();
  private least = Infinity;
  private most = -Infinity;
  private isWhole = true;
  private exponent: number;
  private power = 1;

  constructor(finestExponent = FINEST_EXPONENT) {
    this.exponent = finestExponent;
  }

  /** Takes finite numbers. */
  add(value: number): void {
    if (value < this.least || value > this.most) this.widen(value);
    this.isWhole &&= Number.isInteger(value);
    const nearest = Math.round(this.exponent < 0 ? value * this.power : value / this.power);
    const index = this.edge(nearest) > value ? nearest - 1 : nearest;
    this.counts.set(index, (this.counts.get(index) ?? 0) + 1);
  }

  /** At most `most` bins, which must be two or more, of a round width. Empty ones are included. */
  bins(most: number): Bin[] {
    const indexes = [...this.counts.keys()];
    const [first, last] = [Math.min(...indexes), Math.max(...indexes)];
    if (indexes.length === 0) return [];
    if (this.least === this.most) {
      return [{ from: this.least, to: this.most, count: this.counts.get(first) ?? 0 }];
    }

    const span = this.roundSpan(first, last, most);
    const start = Math.floor(first / span);
    const totals = new Array<number>(Math.floor(last / span) - start + 1).fill(0);
    for (const [index, count] of this.counts) totals[Math.floor(index / span) - start] += count;
    const edgeOf = (bin: number): number => clamp(this.edge((start + bin) * span));
    return totals.map((count, bin) => ({ from: edgeOf(bin), to: edgeOf(bin + 1), count }));
  }

  /** How many fine bins make one: 1, 2, 5, 10, 20 and so on. */
  private roundSpan(first: number, last: number, most: number): number {
    for (let tens = 1; ; tens *= 10) {
      for (const span of [tens, 2 * tens, 5 * tens]) {
        const fits = Math.floor(last / span) - Math.floor(first / span) < most;
        if (fits && !(this.isWhole && this.edge(span) < 1)) return span;
      }
    }
  }

  private edge(index: number): number {
    return this.exponent < 0 ? index / this.power : index * this.power;
  }

  private widen(value: number): void {
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
    const width = Math.max(
      this.most / MOST_FINE_BINS - this.least / MOST_FINE_BINS,
      Math.max(this.most, -this.least) / LARGEST_INDEX,
    );
    const exponent = Math.max(this.exponent, Math.ceil(Math.log10(width)));
    if (exponent > this.exponent) this.merge(10 ** (exponent - this.exponent));
    this.exponent = exponent;
    this.power = Number(`1e${Math.abs(exponent)}`);
  }

  private merge(factor: number): void {
    const merged = new Map<number, number>();
    for (const [index, count] of this.counts) {
      const target = Math.floor(index / Math.min(factor, 10 * LARGEST_INDEX));
      merged.set(target, (merged.get(target) ?? 0) + count);
    }
    this.counts = merged;
  }
}

function clamp(value: number): number {
  return Math.min(Math.max(value, -Number.MAX_VALUE), Number.MAX_VALUE) + 0;
}
