import fc from 'fast-check';

import { readRecipeText, writeRecipeText } from './recipe-text';

const read = (text: string) => readRecipeText(text).map((entry) => entry.text);

describe('a recipe as text', () => {
  it('keeps ordinary entries as they are, also over several lines', () => {
    const directives = ['trim :a', '', 'set-column :b exp:{\n  a + 1\n}', '// done'];
    expect(writeRecipeText(directives)).toBe(`${directives.join('\n')}\n`);
  });

  it('quotes an entry that a file would cut in two', () => {
    expect(writeRecipeText(['trim :a', "fill-null-or-empty :a 'x\ny'"])).toBe(
      `trim :a\n#pragma entry "fill-null-or-empty :a 'x\\ny'"\n`,
    );
  });

  it('leaves a badly quoted entry for the parser to report', () => {
    expect(read('#pragma entry "a"b"')).toEqual(['#pragma entry "a"b"']);
  });

  it('gives back any entries', () => {
    const pieces = [...'a\'"}\n\r\0\ud800\ufeff', ' exp:{', '/*', '*/', '//', '#pragma entry "a"'];
    const entry = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
    fc.assert(
      fc.property(fc.array(entry, { minLength: 1, maxLength: 5 }), (directives) => {
        const file = new TextDecoder().decode(Buffer.from(writeRecipeText(directives)));
        expect(read(file)).toEqual(directives);
      }),
      { numRuns: 3000 },
    );
  });
});
