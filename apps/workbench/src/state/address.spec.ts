import fc from 'fast-check';

import { DEFAULT_SAMPLING, readView, type View, writeView } from '../workspace/view';
import { readAddress, writeAddress } from './address';

const text = fc.string({ unit: fc.constantFrom(...'a /?#&=%+\'"\né😀') });

it("brings back any name and any view through a browser's address", () => {
  const views: fc.Arbitrary<View> = fc.record({
    step: fc.option(fc.nat(99), { nil: undefined }),
    tab: fc.constantFrom('data' as const, 'rejected' as const),
    column: fc.option(text, { nil: undefined }),
    values: fc.tuple(fc.array(text), fc.subarray([null])).map((lists) => lists.flat()),
    sampling: fc.record({
      method: fc.constantFrom('first' as const, 'reservoir' as const, 'bernoulli' as const),
      limit: fc.integer({ min: 1, max: 100_000 }),
      seed: fc.nat(999),
    }),
  });
  fc.assert(
    fc.property(text.filter(Boolean), views, (name, view) => {
      const address = { namespace: 'team', section: 'workspaces', name } as const;
      const written = writeAddress({ ...address, query: writeView(view) });
      const { query, ...read } = readAddress(new URL(written, 'http://127.0.0.1').hash);
      expect(read).toEqual(address);
      expect(readView(query)).toEqual(view);
    }),
  );
});

it.each(['', '#', '#/', '#/default/nowhere/x', '#/%E0/workspaces', '#/../workspaces/%2E%2E'])(
  'takes %j for the start page',
  (hash) => {
    const start = { namespace: 'default', section: 'workspaces', name: undefined };
    expect(readAddress(hash)).toMatchObject(start);
  },
);

it('falls back to the defaults for what a view cannot have, and leaves those out', () => {
  const view = readView(new URLSearchParams('step=-1&tab=x&sampling=x&limit=1e9&seed=x'));
  expect(view).toEqual({ tab: 'data', values: [], sampling: DEFAULT_SAMPLING });
  expect(writeView(view).toString()).toBe('');
});
