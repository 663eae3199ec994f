import fc from 'fast-check';

import { compileRegex } from '.';

test('a class is replaced just as it is inside a group, which takes the general path', () => {
  const pattern = fc.constantFrom(
    '[^0-9]',
    '\\s+',
    '\\D+',
    'a',
    '(?i)a',
    '.',
    '[ab]+?',
    '\\p{Alpha}+',
    '[a1]*',
  );
  const text = fc.string({ unit: fc.constantFrom(...'aAb1 \n-é😀') });
  fc.assert(
    fc.property(
      pattern,
      text,
      fc.constantFrom('', '_', '\\$', '<$0>'),
      (source, input, replacement) => {
        const replaced = (written: string) => compileRegex(written).replacer(replacement)(input);
        expect(replaced(source)).toBe(replaced(`(${source})`));
      },
    ),
    { numRuns: 2000 },
  );
});
