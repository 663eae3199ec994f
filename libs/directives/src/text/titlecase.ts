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

function toTitleCase(text: string): string {
  let result = '';
  let startsWord = true;
  for (const character of text.toLowerCase()) {
    result += startsWord ? javaTitleCase(character) : character;
    startsWord = isJavaWhitespace(character);
  }
  return result;
}
