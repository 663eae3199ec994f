import fc from 'fast-check';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

const texts = fc.array(fc.oneof(fc.string(), fc.string({ unit: 'binary' })));

describe('encodings', () => {
  it.each(['base64', 'base32', 'hex'])('%s decodes to what was encoded', async (method) => {
    const encoded = `v_encode_${method}`;
    const recipe = [`encode '${method}' :v`, `decode '${method}' :${encoded}`];
    await fc.assert(
      fc.asyncProperty(texts, async (values) => {
        const input = values.map((v) => ({ v }));
        const { rows, warnings } = await runRecipe(recipe, input);
        expect(rows.map((row) => row[`${encoded}_decode_${method}`])).toEqual(values);
        expect(warnings).toEqual([]);
      }),
    );
  });

  it('url-decode gives back what url-encode took', async () => {
    await fc.assert(
      fc.asyncProperty(texts, async (values) => {
        const input = values.map((v) => ({ v }));
        const { rows, warnings } = await runRecipe(['url-encode :v', 'url-decode :v'], input);
        expect({ rows, warnings }).toEqual({ rows: input, warnings: [] });
      }),
    );
  });

  it.each([
    ['base64', 'QU\r\nJD', 'ABC', []],
    ['base64', Buffer.from('QUJD'), 'ABC', []],
    ['base64', 'QU*JD', 'ABC', ['ignored-characters']],
    ['base64', 'QQ==QQ==', 'A', ['ignored-characters']],
    ['base32', 'MZXW6', 'foo', []],
    ['base32', 'mzxw6', '', ['ignored-characters']],
    ['hex', 'ff41', '\ufffdA', ['undecodable-bytes']],
    ['hex', 'efbfbd', '\ufffd', []],
  ])('decode %s reads %j', async (method, v, text, codes) => {
    const { rows, warnings } = await runRecipe(`decode '${method}' :v`, [{ v }]);
    expect(rows[0][`v_decode_${method}`]).toBe(text);
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });

  it.each(['100%', '%4', '%zz'])('url-decode fails on %s', async (v) => {
    expect((await failureOf('url-decode :v', [{ v }])).message).toContain('two hex digits');
  });

  it('url-encode writes half a character as Java does', async () => {
    const { rows } = await runRecipe('url-encode :v', [{ v: '\ud83d~' }]);
    expect(rows).toEqual([{ v: '%3F%7E' }]);
  });

  it('set-charset takes a bare name', async () => {
    const { rows } = await runRecipe('set-charset v utf-8', [{ v: Buffer.from('é') }]);
    expect(rows).toEqual([{ v: 'é' }]);
  });
});
