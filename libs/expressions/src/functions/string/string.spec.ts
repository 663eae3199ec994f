import fc from 'fast-check';

import { replace, replaceEach, replaceEachRepeatedly } from './replacers';
import { splitAtAny, splitAtWhole, splitByCategory } from './splitters';

const text = fc.stringMatching(/^[aB1,-]{1,12}$/);
const isComma = (character: string): boolean => character === ',';

test('splitting that keeps empty pieces loses nothing, whatever the limit', () => {
  fc.assert(
    fc.property(text, fc.integer({ min: -1, max: 5 }), fc.boolean(), (s, most, isCamelCase) => {
      const options = { most, keepsEmpty: true };
      expect(splitAtAny(s, isComma, options).join(',')).toBe(s);
      expect(splitAtWhole(s, ',-', options).join(',-')).toBe(s);
      expect(splitByCategory(s, isCamelCase).join('')).toBe(s);
    }),
  );
});

test('the last of `most` pieces starts at its first character that is no separator', () => {
  expect(splitAtAny(',a,,b,c,', isComma, { most: 2 })).toEqual(['a', 'b,c,']);
});

test('a replacement is plain text', () => {
  expect(replace('a.b', '.', '$&')).toBe('a$&b');
});

test('the earliest match wins, and then the first listed', () => {
  expect(replaceEach('abc', ['bc', 'a', 'ab'], ['1', '2', '3'])).toBe('21');
});

test('repeated replacement settles, or fails on a circle', () => {
  expect(replaceEachRepeatedly('a--------b', ['--'], ['-'])).toBe('a-b');
  expect(() => replaceEachRepeatedly('a', ['a', 'b'], ['b', 'a'])).toThrow('never end');
});
