import fc from 'fast-check';

import { SERVER_CONTEXT } from '../contexts';
import { MetricBuffer } from './metric-buffer';
import type { Sample } from './sample';

function sample(name: string, at: number, value: number, kind: Sample['kind'] = 'counter'): Sample {
  return { context: SERVER_CONTEXT, name, kind, value, at };
}

function sumOf(samples: readonly Sample[], wanted: string): number {
  return samples.reduce((sum, { name, value }) => (name === wanted ? sum + value : sum), 0);
}

describe('a buffer of metrics', () => {
  it('keeps one sample for each series and second, until it is emptied', () => {
    const buffer = new MetricBuffer(100);
    for (const at of [1000, 1999, 2000]) {
      buffer.add(sample('added', at, 2));
      buffer.add(sample('set', at, at, 'gauge'));
    }
    expect(buffer.take().map(({ value }) => value)).toEqual([4, 2, 1999, 2000]);
    expect(buffer.take()).toEqual([]);
  });

  it('turns a new series away only when it is full', () => {
    const buffer = new MetricBuffer(4);
    for (let second = 0; second < 9; second++) buffer.add(sample('old', second * 1000, 1));
    const names = ['a', 'b', 'c', 'old'];
    expect(names.map((name) => buffer.add(sample(name, 0, 1)))).toEqual([true, true, false, true]);
  });

  it('stays within its capacity, and keeps the total of all that it took', () => {
    const names = [...'abcdefghij'];
    const samples = fc.tuple(fc.constantFrom(...names), fc.nat(60_000), fc.nat(9));
    fc.assert(
      fc.property(fc.array(samples, { size: 'medium' }), (added) => {
        const buffer = new MetricBuffer(8);
        const taken = added.map((each) => sample(...each)).filter((each) => buffer.add(each));
        const held = buffer.take();
        expect(held.length).toBeLessThanOrEqual(8);
        for (const name of names) expect(sumOf(held, name)).toBe(sumOf(taken, name));
      }),
    );
  });
});
