import fc from 'fast-check';

import { findOneByOne } from './byte-marks';
import { SimdSearch, WINDOW_BYTES } from './simd-search';

const search = SimdSearch.load()!;

test('the SIMD search finds what a plain loop finds', () => {
  const members = fc.array(fc.integer({ min: 0, max: 127 }), { maxLength: 60 });
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 400, size: 'max' }),
      members,
      fc.nat(1e9),
      (bytes, set, base) => {
        expect([...search.find(bytes, set, base)]).toEqual(findOneByOne(bytes, set, base));
      },
    ),
    { numRuns: 500 },
  );
});

test('a whole window of marks fits its memory', () => {
  const found = search.find(Buffer.alloc(WINDOW_BYTES, ','), [0x2c], 0);
  expect([found.length, found.at(-1)]).toEqual([WINDOW_BYTES, WINDOW_BYTES - 1]);
});
