import fc from 'fast-check';

import { ValueError } from '../value-error';
import { BacktrackingMatcher } from './backtracking-matcher';
import { compileRegex } from './java-regex';
import { NativeMatcher } from './native-matcher';
import { runsNatively } from './native-support';
import { parsePattern } from './parse-pattern';

describe('a Java regex', () => {
  it.each([
    ['a++a|b', 'aaab', 'aaa<b>'],
    ['(?>ab|a)b', 'ab abb', 'ab <abb>'],
    ['\\p{Alpha}+', 'aé', '<a>é'],
    ['(?U)\\p{Alpha}+', 'aé', '<aé>'],
    ['\\p{IsCyrillic}+|\\p{InGreek}', 'мир λ z', '<мир> <λ> z'],
    ['[a-z&&[^aeiou]]+', 'strong', '<str>o<ng>'],
    ['[^\\W_]+', 'a_b', '<a>_<b>'],
    ['[]a-]+', 'a]-b', '<a]->b'],
    ['\\Q.*\\E+', 'a.**', 'a<.**>'],
    ['\\h\\R', 'a\u00a0\r\nb', 'a<\u00a0\r\n>b'],
    ['\\s|\\d', '\u00a0٣', '\u00a0٣'],
    ['a$', 'a\na\n', 'a\n<a>\n'],
    ['a\\z', 'a\n', 'a\n'],
    ['(?m)^', 'a\r\nb\n', '<>a\r\n<>b\n'],
    ['(?d).+', 'a\rb\nc', '<a\rb>\n<c>'],
    ['.', '😀\u0085', '<😀>\u0085'],
    ['\\b', 'été x', '<>été<> <>x<>'],
    ['a(?i)b', 'aB AB', '<aB> AB'],
    ['(?i)é', 'É', 'É'],
    ['(?iu)[à-ü]', 'É', '<É>'],
    ['(?x) a \\  b # the rest is a comment', 'a b', '<a b>'],
    ['(?<letter>\\w)\\k<letter>', 'abba', 'a<bb>a'],
    ['(")?a\\1', 'a "a"', 'a <"a">'],
    ['([a-z])(?i)\\1', 'aA Aa', '<aA> Aa'],
    ['\\G\\d', '12 3', '<1><2> 3'],
    ['(?<=\\d{1,3})x', '1x x', '1<x> x'],
    ['\\uD83D\\uDE00|\\0101|\\cI', '😀A\t', '<😀><A><\t>'],
  ])('finds %s in %j', (pattern, text, marked) => {
    expect(compileRegex(pattern).replaceAll(text, '<$0>')).toBe(marked);
  });

  it.each([
    ['a(b', 'character 2'],
    ['a)', 'character 2'],
    ['*a', 'character 1'],
    ['[b-a]', 'character 2'],
    ['ab[', 'character 3'],
    ['a{2,1}', 'character 2'],
    ['a{x}', 'character 2'],
    ['\\y', 'character 1'],
    ['\\p{Nope}', 'character 1'],
    ['(?<a>.)(?<a>.)', 'character 8'],
    ['(?<=(ab)*)', 'character 1'],
    ['(?i', 'its end'],
    ['('.repeat(5000), 'character 201'],
  ])('refuses %s and says where', (pattern, where) => {
    expect(() => compileRegex(pattern)).toThrow(`is not valid at ${where}:`);
  });

  it('gives groups by number and by name', () => {
    const match = compileRegex('a++(?<digit>\\d)(x)?').find('-aa7');
    expect(match).toMatchObject({ start: 1, end: 4, text: 'aa7' });
    expect([1, 'digit', 2].map((group) => match?.group(group))).toEqual(['7', '7', null]);
  });

  it('keeps what a group captured in an earlier round, or as empty text', () => {
    expect(compileRegex('(?:(a)|(b))+').replaceFirst('ab', '$2$1')).toBe('ba');
    expect(compileRegex('(\\d*)?x').find('x')?.group(1)).toBe('');
  });

  it.each([
    [',', ',a,,b,,', 0, ['', 'a', '', 'b']],
    [',', 'a,b,,', -1, ['a', 'b', '', '']],
    [',+', 'a,b,,c', 2, ['a', 'b,,c']],
    [',', '', 0, ['']],
    ['(-)', 'a-b', 0, ['a', 'b']],
    ['|', 'a😀', 0, ['a', '😀']],
    ['.', 'a.b', 0, []],
  ])('splits at %s: %j, limit %i', (pattern, text, limit, pieces) => {
    expect(compileRegex(pattern).split(text, limit)).toEqual(pieces);
  });

  it('reads replacements as Java does', () => {
    const regex = compileRegex('(?<first>a)');
    expect(regex.replaceAll('aa', '$10${first}\\$&\\n')).toBe('a0a$&na0a$&n');
    expect(regex.replaceAll('b', '$2')).toBe('b');
    for (const bad of ['$2', '$', '\\', '${other}']) {
      expect(() => regex.replaceAll('a', bad)).toThrow(ValueError);
    }
  });

  it('explains a text that is too long for the regex', () => {
    const regex = compileRegex('(?:(a)|b)*');
    expect(() => regex.matches('ab'.repeat(100_000))).toThrow(ValueError);
  });

  it('gives the same matches on V8 as on the backtracking matcher', () => {
    const piece = fc.constantFrom(
      ...'a b . [^a] \\b $ | * +? ++ (a|b) (?>a*) (?<!b) \\1'.split(' '),
    );
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n') });
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), text, (pieces, input) => {
        const pattern = pieces.join('');
        fc.pre(!/(^|[|*+?])[*+]/.test(pattern.replaceAll('++', '+')));
        const { root } = parsePattern(pattern, '');
        fc.pre(runsNatively(root));
        const [native, exact] = [new NativeMatcher(root), new BacktrackingMatcher(root)].map(
          (matcher) => matcher.find(input, 0, 0),
        );
        expect([native?.start, native?.groups[0]]).toEqual([exact?.start, exact?.groups[0]]);
      }),
    );
  });
});
