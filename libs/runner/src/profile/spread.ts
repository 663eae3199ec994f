import { Histogram } from './histogram';
import { LENGTH, type Scale } from './scales';
import { detach } from './value-counts';

export interface Range {
  readonly scale: Scale['name'];
  /** The values that have a place on the scale. */
  readonly count: number;
  readonly min: string;
  readonly max: string;
}

export interface ShownBin {
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

interface Extreme {
  readonly measure: number;
  readonly text: string;
}

/** Where a column's values lie on one scale. */
export class Spread {
  count = 0;
  private readonly histogram: Histogram;
  private least: Extreme = { measure: Infinity, text: '' };
  private most: Extreme = { measure: -Infinity, text: '' };

  constructor(readonly scale: Scale) {
    this.histogram = new Histogram(scale.finestExponent);
  }

  get range(): Range {
    const { scale, count, least, most } = this;
    return { scale: scale.name, count, min: least.text, max: most.text };
  }

  add(measure: number, text: string): void {
    this.count++;
    this.histogram.add(measure);
    if (this.compare(measure, text, this.least) < 0) this.least = this.extremeOf(measure, text);
    if (this.compare(measure, text, this.most) > 0) this.most = this.extremeOf(measure, text);
  }

  bins(most: number): ShownBin[] {
    const { scale } = this;
    return this.histogram.bins(most).map(({ from, to, count }) => ({
      from: scale.edgeText(from),
      to: scale.edgeText(to),
      count,
    }));
  }

  private compare(measure: number, text: string, extreme: Extreme): number {
    if (measure !== extreme.measure) return measure - extreme.measure;
    return text === extreme.text ? 0 : (this.scale.breakTie?.(text, extreme.text) ?? 0);
  }

  private extremeOf(measure: number, text: string): Extreme {
    return { measure, text: this.scale === LENGTH ? String(measure) : detach(text) };
  }
}
