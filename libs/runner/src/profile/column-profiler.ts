import { storedTextOf, typeNameOf, type Value } from '@drover/values';

import { SCALES } from './scales';
import { type Range, type ShownBin, Spread } from './spread';
import { type TopValue, ValueCounts } from './value-counts';

export interface ProfileOptions {
  readonly topValues: number;
  readonly bins: number;
}

export interface ColumnProfile {
  readonly name: string;
  /** How many values have each type. Nulls have none. */
  readonly types: Record<string, number>;
  readonly nullCount: number;
  readonly emptyCount: number;
  readonly absentCount: number;
  readonly distinctCount: number;
  /** Whether `distinctCount` is an estimate, and the counts of `topValues` may be too low. */
  readonly estimated: boolean;
  readonly topValues: TopValue[];
  readonly range?: Range;
  readonly histogram: ShownBin[];
}

export class ColumnProfiler {
  readonly values = new ValueCounts();
  private readonly types = new Map<string, number>();
  private readonly spreads = SCALES.map((scale) => new Spread(scale));
  private cellCount = 0;
  private nullCount = 0;
  private emptyCount = 0;

  constructor(private readonly name: string) {}

  /** `capacity` is how many different values may be kept. */
  add(value: Value, capacity: number): void {
    this.cellCount++;
    if (value === null) {
      this.nullCount++;
      return;
    }
    const type = typeNameOf(value);
    this.types.set(type, (this.types.get(type) ?? 0) + 1);
    const text = storedTextOf(value);
    this.values.add(text, capacity);
    if (value === '') {
      this.emptyCount++;
      return;
    }
    for (const spread of this.spreads) {
      const measure = spread.scale.measure(value);
      if (measure !== undefined) spread.add(measure, text);
    }
  }

  result(rowCount: number, options: ProfileOptions): ColumnProfile {
    const { name, nullCount, emptyCount, values } = this;
    const valueCount = this.cellCount - nullCount;
    // A few words such as "n/a" leave a column of numbers one of numbers.
    const spread =
      this.spreads.find(({ count }) => count > (valueCount - emptyCount) / 2) ??
      this.spreads.find(({ count }) => count > 0);
    return {
      name,
      types: Object.fromEntries(this.types),
      nullCount,
      emptyCount,
      absentCount: rowCount - this.cellCount,
      distinctCount: Math.min(values.distinct, valueCount),
      estimated: !values.isExact,
      topValues: values.top(options.topValues),
      range: spread?.range,
      histogram: spread?.bins(options.bins) ?? [],
    };
  }
}
