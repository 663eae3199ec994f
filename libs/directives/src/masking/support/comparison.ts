import { arg, type Column, type Step, type StepContext } from '@drover/engine';
import { didYouMean } from '@drover/language';
import { describeValue, Float, type Value } from '@drover/values';

import { CHARACTER_METHODS } from './character-methods';
import type { Method } from './method';
import { COSINE, WORD_METHODS } from './word-methods';

const METHODS = new Map([...CHARACTER_METHODS, ...WORD_METHODS]);

export const COMPARISON_ARGUMENTS = {
  method: arg.text('How to compare, in any letter case.'),
  first: arg.column('One text.'),
  second: arg.column('The other text.'),
  destination: arg.target('The new column.'),
};

export const COMPARISON_DETAILS = [
  `These methods compare characters: ${listed(CHARACTER_METHODS)}. These compare the words between whitespace: ${listed(WORD_METHODS)}. Any other name means \`cosine\`, with a warning.`,
  'Letter case counts. The result is 0.0 when either value is missing, null, empty or not text.',
];

interface Comparison {
  readonly method: string;
  readonly first: Column;
  readonly second: Column;
  readonly destination: Column;
}

export function comparisonStep(
  measure: keyof Method,
  { method, first, second, destination }: Comparison,
  warn: StepContext['warn'],
): Step {
  const name = method.toLowerCase();
  const known = METHODS.get(name === `block-${measure}` ? 'block' : name);
  const compare = (known ?? COSINE)[measure];
  const hint = known ? undefined : didYouMean(name, METHODS.keys());

  const textIn = (column: Column, value: Value = null): string => {
    if (value === null || typeof value === 'string') return value ?? '';
    const message = (): string =>
      `Column '${column.name}' holds ${describeValue(value)}, not text, so the result is 0.0.`;
    warn('not-compared', message, 'Convert the column first, with set-type string.');
    return '';
  };

  return (row) => {
    if (!known) warn('unknown-method', () => `'${method}' is no method, so cosine was used.`, hint);
    const a = textIn(first, row.get(first));
    const b = textIn(second, row.get(second));
    row.append(destination, new Float(a === '' || b === '' ? 0 : compare(a, b)));
  };
}

function listed(methods: ReadonlyMap<string, Method>): string {
  return Array.from(methods.keys(), (name) => `\`${name}\``).join(', ');
}
