import { ALWAYS_SKIP, arg, defineDirective, mapText } from '@drover/engine';
import { isJavaWhitespace, javaTitleCase } from '@drover/values';

export const titlecase = defineDirective({
  name: 'titlecase',
  summary: 'Puts text in lower case, with a capital at the start and after each whitespace.',
  args: { column: arg.column('The column to change. Values that are not text are left alone.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'capitalises words, but not after punctuation',
      recipe: 'titlecase :name',
      input: [{ name: "ana O'NEIL-SMITH" }],
      output: [{ name: "Ana O'neil-smith" }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_SKIP, toTitleCase),
});

const BEYOND_PLAIN_ASCII = /[^ -~]/;

function toTitleCase(text: string): string {
  const lower = text.toLowerCase();
  if (!BEYOND_PLAIN_ASCII.test(lower)) return capitaliseAfterSpaces(lower);

  let result = '';
  let startsWord = true;
  for (const character of lower) {
    result += startsWord ? javaTitleCase(character) : character;
    startsWord = isJavaWhitespace(character);
  }
  return result;
}

function capitaliseAfterSpaces(text: string): string {
  let result = '';
  for (let start = 0; start < text.length;) {
    const space = text.indexOf(' ', start);
    const end = space < 0 ? text.length : space + 1;
    result += text[start].toUpperCase() + text.slice(start + 1, end);
    start = end;
  }
  return result;
}
