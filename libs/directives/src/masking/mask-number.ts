import { type Accepted, arg, defineDirective, type Otherwise, withValue } from '@drover/engine';
import { Char, isBytes, textOf, type Value } from '@drover/values';
import { isNumber } from '@drover/values/convert/numeric';
import { utf8Text } from '@drover/values/convert/utf8';

const MASKABLE: Accepted<NonNullable<Value>> = {
  description: 'text, a number or bytes',
  accepts: (value): value is NonNullable<Value> =>
    typeof value === 'string' || isNumber(value) || isBytes(value) || value instanceof Char,
};

/** A run of `#`, a run of `x`, or one other character. */
interface MaskPart {
  readonly action: 'reveal' | 'hide' | 'write';
  readonly text: string;
}

export const maskNumber = defineDirective({
  name: 'mask-number',
  summary: 'Hides parts of a value behind a mask.',
  details: [
    'The value is read from the left. `#` reveals its next character and `x` hides it. Any other character of the mask is written as it is, and uses up a character of the value only when the two are equal. What lies beyond the mask is dropped.',
    'The result is always text. A null stays, and a row that lacks the column gets it, empty.',
  ],
  args: {
    column: arg.column('The column to mask: text, a number or bytes.'),
    mask: arg.text('The pattern of the result.'),
  },
  legacy: ['column', 'word'],
  onlyConverts: true,
  examples: [
    {
      title: 'shows the last four digits, with or without dashes in the value',
      recipe: "mask-number :ssn 'xxx-xx-####'",
      input: [{ ssn: '900-00-1234' }, { ssn: 900005678 }, { ssn: null }],
      output: [{ ssn: 'xxx-xx-1234' }, { ssn: 'xxx-xx-5678' }, { ssn: null }],
    },
    {
      title: 'drops what lies beyond the mask',
      recipe: "mask-number :zip '## x'",
      input: [{ zip: '94107' }],
      output: [{ zip: '94 x' }],
    },
  ],
  lineage: ({ column }, columns) => columns.set(column, [column]),
  compile({ column, mask }, { warn }) {
    const parts = partsOf(mask);
    const otherwise: Otherwise = {
      missing: (row) => row.append(column, ''),
      null: 'skip',
      other: 'fail',
    };
    const maskOther = withValue(column, MASKABLE, otherwise, (value, row) => {
      row.set(column, applyMask(parts, isBytes(value) ? utf8Text(value, warn) : textOf(value)));
    });

    return (row) => {
      const value = row.get(column);
      if (typeof value !== 'string') return maskOther(row);
      row.set(column, applyMask(parts, value));
      return undefined;
    };
  },
});

function partsOf(mask: string): MaskPart[] {
  return Array.from(mask.matchAll(/#+|[xX]+|[^]/g), ([text]) => {
    if (text.startsWith('#')) return { action: 'reveal', text };
    return /^x/i.test(text)
      ? { action: 'hide', text: text.toLowerCase() }
      : { action: 'write', text };
  });
}

function applyMask(parts: readonly MaskPart[], value: string): string {
  let masked = '';
  let at = 0;
  for (const { action, text } of parts) {
    masked += action === 'reveal' ? value.slice(at, at + text.length) : text;
    if (action !== 'write' || value.startsWith(text, at)) at += text.length;
  }
  return masked;
}
