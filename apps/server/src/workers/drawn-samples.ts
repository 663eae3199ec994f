import { MEBIBYTE } from '@drover/formats/limits';
import type { DrawnSample } from '@drover/runner/sampling';
import { LRUCache } from 'lru-cache';

import type { SampleOrder } from './protocol';

/** A blob never changes and a draw is repeatable, so no sample here is ever stale. */
export class DrawnSamples {
  private readonly drawn = new LRUCache<string, DrawnSample>({
    max: 256,
    maxSize: 64 * MEBIBYTE,
    sizeCalculation: ({ rows }) =>
      1 + rows.bytes.length + (rows.kind === 'spans' ? rows.bounds.byteLength : 0),
  });
  private readonly drawing = new Map<string, Promise<DrawnSample>>();

  find(key: string): DrawnSample | undefined {
    return this.drawn.get(key);
  }

  /** Requests that want one sample at the same time share one pass over the file. */
  async obtain(key: string, draw: () => Promise<DrawnSample>): Promise<DrawnSample> {
    const known = this.find(key) ?? this.drawing.get(key);
    if (known) return known;

    const drawing = draw();
    this.drawing.set(key, drawing);
    try {
      const sample = await drawing;
      this.drawn.set(key, sample);
      return sample;
    } finally {
      this.drawing.delete(key);
    }
  }
}

export function keyOfOrder(order: SampleOrder): string {
  return JSON.stringify(order);
}
