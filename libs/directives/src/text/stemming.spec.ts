import { List } from '@drover/values';

import { failureOf, runRecipe } from '../../../../test/support/run-recipe';

describe('stemming', () => {
  it.each([
    ['as is', 'as is'],
    ['ies eed', 'i eed'],
    ['crying syzygy sky', 'cry syzygi sky'],
    ['hopping hoping falling', 'hop hope fall'],
    ['archaeology possibly', 'archaeolog possibl'],
    ['adoption opinion controlled', 'adopt opinion control'],
    ["it's 4x4_caféS", 'it s x caf s'],
  ])('stems %s', async (v, stems) => {
    const { rows } = await runRecipe('stemming :v', [{ v }]);
    expect(rows[0].v_porter).toBe(JSON.stringify(stems.split(' ')));
  });

  it('takes a list of texts, and no other list', async () => {
    const { rows } = await runRecipe('stemming :v', [{ v: new List(['Cats', 'ran wildly']) }]);
    expect(rows[0].v_porter).toBe('["cat","ran","wildli"]');
    expect(await failureOf('stemming :v', [{ v: new List([1]) }])).toMatchObject({
      phase: 'execute',
    });
  });
});
