import { ALWAYS_FAIL, arg, defineDirective, mapText } from '@drover/engine';
import { ValueError } from '@drover/values';
import { bytesReader, UTF_8 } from '@drover/values/charsets';

const ESCAPE_RUN = /(?:%[0-9a-f]{2})+/gi;
const BROKEN_ESCAPE = /%(?![0-9a-f]{2})/i;

export const urlDecode = defineDirective({
  name: 'url-decode',
  summary: 'Decodes text from the query of a URL.',
  details: [
    '`+` becomes a space, and `%XX` escapes are read as UTF-8. Bytes that are not UTF-8 become U+FFFD, with a warning. A `%` without two hex digits fails the run.',
  ],
  args: { column: arg.column('The text to change. Any other value fails the run.') },
  legacy: ['column'],
  onlyConverts: true,
  examples: [
    {
      title: 'restores spaces, signs and accents',
      recipe: 'url-decode :search',
      input: [{ search: 'caf%C3%A9+%26+tea' }],
      output: [{ search: 'café & tea' }],
    },
    {
      title: 'warns of bytes that are not UTF-8',
      recipe: 'url-decode :search',
      input: [{ search: 'caf%E9' }],
      output: [{ search: 'caf\ufffd' }],
      warnings: ['undecodable-bytes'],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column }, { warn }) {
    const read = bytesReader(UTF_8, warn, 'The text was encoded from another charset.');
    const decodeRun = (run: string): string => read(Buffer.from(run.replaceAll('%', ''), 'hex'));
    return mapText(column, ALWAYS_FAIL, (text) => {
      const spaced = text.replaceAll('+', ' ');
      try {
        return decodeURIComponent(spaced);
      } catch {
        checkEscapes(spaced);
        return spaced.replace(ESCAPE_RUN, decodeRun);
      }
    });
  },
});

function checkEscapes(text: string): void {
  const broken = text.search(BROKEN_ESCAPE);
  if (broken < 0) return;
  throw new ValueError(`The '%' at character ${broken + 1} is not followed by two hex digits.`, {
    hint: "Escape stray signs first, with find-and-replace and 's/%(?!\\p{XDigit}{2})/%25/g'.",
  });
}
