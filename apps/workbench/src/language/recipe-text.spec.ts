import { readRecipeText } from '@drover/language/recipe-text';
import fc from 'fast-check';

import { runRecipe } from '../../../../test/support/run-recipe';
import { directiveOf, isOff, stepsOfLine, stepsOfText, textOfSteps, toggled } from './recipe-text';

const PIECES = ['drop :a', ' exp:{', '}', "'", '"', '\\', '\n', '\r', '/*', '*/', ' // ', '\u2028'];
const step = fc
  .string({ unit: fc.constantFrom(...PIECES, '#pragma entry "x"'), maxLength: 6 })
  .filter((text) => text.trim() !== '');

const stepsIn = (text: string) => stepsOfText(text).map((placed) => placed.step);

it('gives back exactly the steps that it wrote as text', () => {
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      expect(stepsIn(textOfSteps(steps))).toEqual(steps);
    }),
  );
});

it('cuts text as a recipe file is cut', () => {
  const text = [
    '/* about',
    '   it */',
    "set-column :a exp:{ if (b) { '}' }",
    '  else { 2 } }',
    "fill-null-or-empty :a ' exp:{'",
    '// exp:{',
    '#pragma entry "drop :\'a\\nb\'"',
    'filter-row exp:{ never closed',
    'drop :b',
  ].join('\n');
  expect(stepsIn(text)).toEqual(readRecipeText(text).map((entry) => entry.text));
});

it('says where each step lies, past blank lines', () => {
  expect(stepsOfText('\na\n\nbc')).toEqual([
    { step: 'a', from: 1, to: 2 },
    { step: 'bc', from: 4, to: 6 },
  ]);
});

it('cuts the directive line at its breaks, but not inside a quoted name', () => {
  expect(stepsOfLine("trim :'a b'\ndrop :c")).toHaveLength(2);
  expect(stepsOfLine("trim :'a\nb'")).toHaveLength(1);
});

it('turns any step off, so that it does nothing, and on again', () =>
  fc.assert(
    fc.asyncProperty(step, async (text) => {
      const off = toggled(text);
      expect([isOff(off), directiveOf(off), toggled(off)]).toEqual([true, text, text]);
      expect((await runRecipe([off], [{ a: '1' }])).rows).toEqual([{ a: '1' }]);
    }),
  ));
