import { ValueError } from '../value-error';
import { compileSed } from './compile-sed';

describe('a sed script', () => {
  it.each([
    ['s/a/o/', 'banana', 'bonana'],
    ['s/a/o/2', 'banana', 'banona'],
    ['s/a/o/2g', 'banana', 'banono'],
    ['s/a/o/9', 'banana', 'banana'],
    ['s/A/o/Ig', 'banana', 'bonono'],
    ['s/É/e/gI', 'é', 'é'],
    ['s/^a/o/g', 'a\na', 'o\na'],
    ['s|\\||\\|\\||', 'a|b', 'a||b'],
    ['sd\\dd\\d\\dd', '1d', '1dd'],
    ['s/\\\\/\\//g', 'a\\b', 'a/b'],
    ['s/(a)|(b)/\\1&$2/g', 'ab', '1&1&b'],
    ['y/a-c/x_z/', 'abc-', 'xbz_'],
    ['y/\\/😀/|\\\\/', '/😀', '|\\'],
  ])('%s turns %j into %j', (script, text, result) => {
    expect(compileSed(script)(text)).toBe(result);
  });

  it.each([
    '',
    's',
    'x/a/b/',
    's/a/b',
    's/a/b/c/',
    's/a/b/i',
    's/a/b/0',
    's/a/b/g2',
    's/(/b/',
    's/a/$1/',
    'y/ab/c/',
    'y/a/b/g',
  ])('refuses %j', (script) => {
    expect(() => compileSed(script)).toThrow(ValueError);
  });
});
