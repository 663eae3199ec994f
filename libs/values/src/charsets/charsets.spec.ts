import fc from 'fast-check';

import { ValueError } from '../value-error';
import { charsetNamed, charsetNames, findCharset } from './find-charset';

describe('charsets', () => {
  it.each([
    ['utf8', 'UTF-8'],
    ['LATIN1', 'ISO-8859-1'],
    ['iso_8859-1:1987', 'ISO-8859-1'],
    ['Cp1252', 'windows-1252'],
    ['sjis', 'Shift_JIS'],
    ['MacRoman', 'x-MacRoman'],
  ])('finds %s as %s', (alias, name) => {
    expect(findCharset(alias)?.name).toBe(name);
  });

  it('refuses an unknown name', () => {
    expect(findCharset('base64')).toBeUndefined();
    expect(() => charsetNamed('')).toThrow(ValueError);
  });

  it.each([
    ['ISO-8859-1', '80e9', '\u0080é', true],
    ['windows-1252', '80e9', '€é', true],
    ['windows-1252', '81', '\ufffd', false],
    ['MacRoman', 'db', '€', true],
    ['US-ASCII', '41e9', 'A\ufffd', false],
    ['UTF-8', 'efbbbfefbfbd', '\ufeff\ufffd', true],
    ['UTF-8', 'eda080e9', '\ufffd\ufffd', false],
    ['UTF-16', '0041', 'A', true],
    ['UTF-16', 'fffe4100', 'A', true],
    ['UTF-16LE', 'fffe410042', '\ufeffA\ufffd', false],
    ['UTF-32', 'fffe000041000000', 'A', true],
    ['Shift_JIS', '82a08160', 'あ\u301c', true],
  ])('reads %s bytes %s', (name, hex, text, isValid) => {
    const charset = charsetNamed(name);
    const bytes = Buffer.from(hex, 'hex');
    expect([charset.decode(bytes), charset.isValid(bytes)]).toEqual([text, isValid]);
  });

  it.each([
    ['UTF-16', 'A', 'feff0041'],
    ['UTF-8', '\ud800', '3f'],
    ['ISO-8859-1', 'é€😀', 'e93f3f'],
    ['windows-1252', '€😀\ufffd', '803f3f'],
  ])('writes %s', (name, text, hex) => {
    expect(charsetNamed(name).encode(text).toString('hex')).toBe(hex);
  });

  it('can use every charset that it lists', () => {
    for (const charset of charsetNames().map(charsetNamed)) {
      expect(charset.decode(charset.encode('Abc 123'))).toBe('Abc 123');
    }
  });

  it('reads back any text from the Unicode charsets', () => {
    const name = fc.constantFrom('UTF-8', 'UTF-16', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE');
    fc.assert(
      fc.property(name.map(charsetNamed), fc.string({ unit: 'binary' }), (charset, text) => {
        expect(charset.decode(charset.encode(text))).toBe(text);
      }),
    );
  });
});
