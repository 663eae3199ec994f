import fc from 'fast-check';

import { changed, historyOf, moved, redone, undone } from './history';

it('undoes and redoes any run of changes', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer(), { minLength: 1 }), ([first, ...later]) => {
      const last = later.reduce(changed<number>, historyOf(first));
      const back = later.reduce(undone<number>, last);
      expect(back).toEqual({ past: [], present: first, future: later });
      expect(undone(back)).toBe(back);
      expect(later.reduce(redone<number>, back)).toEqual(last);
      expect(redone(last)).toBe(last);
    }),
  );
});

it('forgets what was undone once something else is done', () => {
  const history = changed(undone(changed(historyOf('a'), 'b')), 'c');
  expect(history).toEqual({ past: ['a'], present: 'c', future: [] });
});

it('keeps no entry for a change that changes nothing', () => {
  expect(changed(historyOf(['a']), ['a']).past).toEqual([]);
});

it.each([
  [0, 2, 'bca'],
  [2, 1, 'acb'],
  [0, -1, 'abc'],
  [2, 3, 'abc'],
])('moves step %i to %i', (from, to, expected) => {
  expect(moved([...'abc'], from, to).join('')).toBe(expected);
});
