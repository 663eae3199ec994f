import { ALWAYS_SKIP, arg, Column, defineDirective, withValue } from '@drover/engine';
import { UTF_8 } from '@drover/values/charsets';

import { BYTE_ENCODINGS, methodArgument, resultName } from './support/byte-encodings';
import { TEXT_OR_BYTES } from '../support/accepted-bytes';

export const encode = defineDirective({
  name: 'encode',
  summary: 'Writes text or bytes as base64, base32 or hex, in `<column>_encode_<method>`.',
  details: [
    'Text is taken as UTF-8. The result follows RFC 4648, with padding and on one line; hex is in lower case. A null is left alone.',
  ],
  args: { method: methodArgument, column: arg.column('The text or bytes to encode. It stays.') },
  legacy: ['word', 'column'],
  examples: [
    {
      title: 'encodes in each of the three ways',
      recipe: ["encode 'base64' :word", "encode 'base32' :word", "encode 'hex' :word"],
      input: [{ word: 'café' }],
      output: [
        {
          word: 'café',
          word_encode_base64: 'Y2Fmw6k=',
          word_encode_base32: 'MNQWNQ5J',
          word_encode_hex: '636166c3a9',
        },
      ],
    },
  ],
  lineage: ({ method, column }, columns) =>
    columns.set(resultName(column, 'encode', method), [column]),
  compile({ method, column }) {
    const encoding = BYTE_ENCODINGS[method];
    const target = new Column(resultName(column, 'encode', method));
    return withValue(column, TEXT_OR_BYTES, { ...ALWAYS_SKIP, other: 'fail' }, (value, row) =>
      row.set(target, encoding.encode(typeof value === 'string' ? UTF_8.encode(value) : value)),
    );
  },
});
