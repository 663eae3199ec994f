import { ALWAYS_FAIL, arg, defineDirective, mapText } from '@drover/engine';
import { UTF_8 } from '@drover/values/charsets';

/** Where Java's form encoding differs from JavaScript's `encodeURIComponent`. */
const DIFFERENCES = /%20|[!'()~]/g;

export const urlEncode = defineDirective({
  name: 'url-encode',
  summary: 'Encodes text for use in the query of a URL.',
  details: [
    'A space becomes `+`. Every other character but ASCII letters, digits and `- _ . *` becomes the `%XX` escapes of its UTF-8 bytes.',
  ],
  args: { column: arg.column('The text to change. Any other value fails the run.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'escapes spaces, signs and accents',
      recipe: 'url-encode :search',
      input: [{ search: 'café & tea (hot)' }],
      output: [{ search: 'caf%C3%A9+%26+tea+%28hot%29' }],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile: ({ column }) => mapText(column, ALWAYS_FAIL, formEncode),
});

function formEncode(text: string): string {
  const encodable = text.isWellFormed() ? text : UTF_8.encode(text).toString();
  return encodeURIComponent(encodable).replace(DIFFERENCES, (found) =>
    found === '%20' ? '+' : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
