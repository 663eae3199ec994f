import { type Accepted, ALWAYS_FAIL, arg, defineDirective, withValue } from '@drover/engine';
import { ArrayValue, List, type Value } from '@drover/values';

import { porterStem } from './support/porter-stemmer';

type Texts = string | ((List | ArrayValue) & { readonly items: string[] });

const WORD = /[a-zA-Z]+/g;

const TEXTS: Accepted<Texts> = {
  description: 'text or a list of texts',
  accepts: (value): value is Texts =>
    isText(value) ||
    ((value instanceof List || value instanceof ArrayValue) && value.items.every(isText)),
};

export const stemming = defineDirective({
  name: 'stemming',
  summary: 'Appends the Porter stems of English words, as the list `<column>_porter`.',
  details: [
    'A word is a run of ASCII letters, and its stem is in lower case. A row that lacks the column gets an empty list; a null fails the run.',
  ],
  args: { column: arg.column('Text, or a list of texts. It stays.') },
  legacy: ['column'],
  examples: [
    {
      title: 'stems each word',
      recipe: 'stemming :note',
      input: [{ note: 'Ponies were running' }],
      output: [{ note: 'Ponies were running', note_porter: '["poni","were","run"]' }],
    },
  ],
  lineage: ({ column }, columns) => columns.append(`${column.name}_porter`, [column]),
  compile({ column }) {
    const target = `${column.name}_porter`;
    return withValue(
      column,
      TEXTS,
      { ...ALWAYS_FAIL, missing: (row) => row.append(target, new List([])) },
      (value, row) => row.append(target, stemsOf(isText(value) ? value : value.items.join(' '))),
    );
  },
});

function isText(value: Value): value is string {
  return typeof value === 'string';
}

function stemsOf(text: string): List {
  return new List((text.match(WORD) ?? []).map((word) => porterStem(word.toLowerCase())));
}
