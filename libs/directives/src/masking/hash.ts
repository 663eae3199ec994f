import { ALWAYS_FAIL, arg, defineDirective, withValue } from '@drover/engine';
import { utf8Bytes } from '@drover/values/convert/utf8';

import { TEXT_OR_BYTES } from '../support/accepted-bytes';
import { ALGORITHM_NAMES, digestNamed } from './support/digests';

const HEX_WIDTH = 64;
const STANDARD_HEX =
  'For the usual form, leave out `true` and use bytes:toHexString in set-column; or use SHA-256.';

export const hash = defineDirective({
  name: 'hash',
  summary: 'Replaces text or bytes with their digest.',
  details: [
    `The algorithms are ${ALGORITHM_NAMES.map((name) => `\`${name}\``).join(', ')}. \`SHA\` is SHA-1. Text is hashed as UTF-8. A null or another type fails.`,
    'As in Wrangler, hex is written as a number of at least 64 digits: a shorter digest gains leading zeros and a longer one can lose them. There is a warning when that makes it differ from what other tools print.',
  ],
  args: {
    column: arg.column('The column to hash.'),
    algorithm: arg.text('The name of the algorithm, in capitals.'),
    encode: arg.boolean('Whether to give lower-case hex in place of bytes.').orElse(false),
  },
  legacy: ['column', 'word'],
  onlyConverts: true,
  examples: [
    {
      title: 'hashes text to hex',
      recipe: "hash :email 'SHA-256' true",
      input: [{ email: 'abc' }],
      output: [{ email: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' }],
    },
    {
      title: 'pads a short digest, and warns',
      recipe: "hash :email 'MD5' true",
      input: [{ email: 'abc' }],
      output: [{ email: '00000000000000000000000000000000900150983cd24fb0d6963f7d28e17f72' }],
      warnings: ['nonstandard-hex'],
    },
    {
      title: 'refuses an unknown algorithm',
      recipe: "hash :email 'md5'",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ column }, columns) => columns.update(column),
  compile({ column, algorithm, encode }, { fromArgument, warn }) {
    const digestOf = fromArgument('algorithm', () => digestNamed(algorithm));
    const hexOf = (digest: Buffer): string => {
      const standard = digest.toString('hex');
      const hex = standard.replace(/^0+/, '').padStart(HEX_WIDTH, '0');
      if (hex.length !== standard.length) {
        const message = (): string => `The ${algorithm} digest ${standard} was written as ${hex}.`;
        warn('nonstandard-hex', message, STANDARD_HEX);
      }
      return hex;
    };

    return withValue(column, TEXT_OR_BYTES, ALWAYS_FAIL, (value, row) => {
      const digest = digestOf(typeof value === 'string' ? utf8Bytes(value) : value);
      row.set(column, encode ? hexOf(digest) : digest);
    });
  },
});
