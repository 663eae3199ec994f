import fc from 'fast-check';

import { standardDialect } from './dialect';
import { readFields } from './read-fields';
import { MalformedRecord, recordsOf, RecordSplitter } from './split-record';

const COMMA = standardDialect(',');

describe('readFields', () => {
  it.each([
    ['"a" b,"c"', ['"a" b', 'c'], 'stray'],
    ['"a 5" nail",c', ['a 5" nail', 'c'], 'stray'],
    ['"a,b', ['"a', 'b'], 'unclosed'],
  ])('keeps and reports the misplaced quotes of %s', (record, fields, fault) => {
    expect(readFields(record, COMMA)).toMatchObject({ fields, fault });
  });

  it('keeps a backslash that protects nothing', () => {
    const { fields } = readFields('C:\\temp,"a\\nb"', { ...COMMA, escape: '\\' });
    expect(fields).toEqual(['C:\\temp', 'a\\nb']);
  });

  it('agrees with Papa Parse on the standard dialect', () => {
    const splitter = new RecordSplitter(COMMA);
    const texts = fc.string({ unit: fc.constantFrom(...'a,"" \n') });
    fc.assert(
      fc.property(texts, (text) => {
        for (const record of recordsOf(text, COMMA)) {
          const { fields, fault } = readFields(record, COMMA);
          expect(splitter.split(record)).toEqual(fault ? expect.any(MalformedRecord) : fields);
        }
      }),
      { numRuns: 1000 },
    );
  });
});
