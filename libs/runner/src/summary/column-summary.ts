import type { Row } from '@drover/engine';
import { floatText } from '@drover/values';

import { judgeColumnName, type NameVerdict } from './column-names';
import { ColumnStates } from './column-states';
import { countTypes } from './detect-types';
import { DETECTORS } from './detectors';

/** Percentages of all rows. Those that are zero are left out. */
type Shares = Record<string, number>;

interface ColumnStatistics {
  readonly general: Shares;
  readonly types?: Shares;
}

export interface Summary {
  readonly statistics: Record<string, ColumnStatistics>;
  readonly validation: Record<string, NameVerdict>;
}

class Counts {
  nonNull = 0;
  nulls = 0;
  empty = 0;
  /** In the order of `DETECTORS`. */
  readonly types = new Uint32Array(DETECTORS.length);
}

/** Wrangler's summary of a result: how full each column is, and what its texts look like. */
export class ColumnSummary {
  private rowCount = 0;
  private readonly columns = new ColumnStates(() => new Counts());

  add(row: Row): void {
    this.rowCount++;
    for (const { state: counts, slot } of this.columns.placedIn(row.shape)) {
      const value = row.valueIn(slot);
      if (value === null) counts.nulls++;
      else counts.nonNull++;

      if (value === '') counts.empty++;
      else if (typeof value === 'string') countTypes(value, counts.types);
    }
  }

  get summary(): Summary {
    const columns = [...this.columns.byName];
    return {
      statistics: Object.fromEntries(
        columns.map(([name, counts]) => [name, this.statisticsOf(counts)]),
      ),
      validation: Object.fromEntries(columns.map(([name]) => [name, judgeColumnName(name)])),
    };
  }

  private statisticsOf({ nonNull, nulls, empty, types }: Counts): ColumnStatistics {
    const general = this.sharesOf(Object.entries({ 'non-null': nonNull, null: nulls, empty }));
    if (types.every((count) => count === 0)) return { general };
    return {
      general,
      types: this.sharesOf(DETECTORS.map(({ label }, index) => [label, types[index]])),
    };
  }

  private sharesOf(counts: [label: string, count: number][]): Shares {
    const found = counts.filter(([, count]) => count > 0);
    return Object.fromEntries(
      found.map(([label, count]) => [label, percent(count / this.rowCount)]),
    );
  }
}

/** Wrangler multiplies as 32-bit floats, so two thirds are 66.66667 and not 66.666664. */
function percent(share: number): number {
  return Number(floatText(Math.fround(Math.fround(share) * 100)));
}
