import { ALWAYS_SKIP, arg, defineDirective, withValue } from '@drover/engine';
import { bytesReader, charsetNamed } from '@drover/values/charsets';

import { BYTES } from '../support/accepted-bytes';

export const setCharset = defineDirective({
  name: 'set-charset',
  summary: 'Turns bytes into text.',
  details: [
    'Bytes that mean nothing in the charset become U+FFFD, with a warning. A null is left alone; a value that is already text fails the run.',
    '`UTF-16` obeys a byte order mark, and is big-endian without one. `ISO-8859-1` is true Latin-1, not `windows-1252`.',
  ],
  args: {
    column: arg.column('The bytes to change.'),
    charset: arg.text('A Java charset name or alias, in any case, such as `UTF-8` or `Shift_JIS`.'),
  },
  legacy: ['column', 'word'],
  examples: [
    {
      title: 'reads Windows text',
      recipe: "set-charset :body 'windows-1252'",
      input: [{ body: Buffer.from([0x80, 0x35]) }],
      output: [{ body: '€5' }],
    },
    {
      title: 'warns when the charset does not fit',
      recipe: "set-charset :body 'UTF-8'",
      input: [{ body: Buffer.from([0x80, 0x35]) }],
      output: [{ body: '\ufffd5' }],
      warnings: ['undecodable-bytes'],
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, charset }, { fromArgument, warn }) {
    const known = fromArgument('charset', () => charsetNamed(charset));
    const read = bytesReader(known, warn, 'Name the charset that the bytes were written in.');
    return withValue(column, BYTES, { ...ALWAYS_SKIP, other: 'fail' }, (bytes, row) =>
      row.set(column, read(bytes)),
    );
  },
});
