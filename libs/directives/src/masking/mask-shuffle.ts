import { arg, defineDirective, mapText, type Otherwise } from '@drover/engine';

import { RepeatingRandom } from './support/repeating-random';

const OTHERWISE: Otherwise = { missing: 'fail', null: 'skip', other: 'fail' };

const ALPHABETS = ['bcdfghjklmnpqrstvwxz', 'aeiouy', '0123456789'].flatMap((alphabet) => [
  alphabet,
  alphabet.toUpperCase(),
]);
const ALPHABET_OF = new Map(
  ALPHABETS.flatMap((alphabet) => Array.from(alphabet, (character) => [character, alphabet])),
);

export const maskShuffle = defineDirective({
  name: 'mask-shuffle',
  summary: 'Replaces each letter and digit with another of its kind.',
  details: [
    'ASCII consonants, vowels and digits are replaced, in the same case. Other characters stay, and so does a null.',
    '**This is not secure masking.** As in Wrangler, the result depends only on the shape of the value, so it is the same in every run, and the shape and all other characters remain readable.',
  ],
  args: { column: arg.column('The column of text to mask.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'keeps the shape of a value',
      recipe: 'mask-shuffle :phone',
      input: [{ phone: '555-0100' }, { phone: null }],
      output: [{ phone: '089-7531' }, { phone: null }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column }) {
    const random = new RepeatingRandom();
    return mapText(column, OTHERWISE, (text) => {
      random.restart();
      let masked = '';
      for (const character of text) {
        const alphabet = ALPHABET_OF.get(character);
        masked += alphabet === undefined ? character : alphabet[random.nextInt(alphabet.length)];
      }
      return masked;
    });
  },
});
