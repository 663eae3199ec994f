import { ALWAYS_SKIP, arg, Column, defineDirective, withValue } from '@drover/engine';
import { describeValue } from '@drover/values';
import { bytesReader, UTF_8 } from '@drover/values/charsets';

import { BYTE_ENCODINGS, methodArgument, resultName } from './support/byte-encodings';
import { TEXT_OR_BYTES } from '../support/accepted-bytes';

const PADDING_AND_SPACE = /[=\s]+/g;

export const decode = defineDirective({
  name: 'decode',
  summary: 'Reads base64, base32 or hex as UTF-8 text, into `<column>_decode_<method>`.',
  details: [
    'Base64 and base32 need no padding and may be wrapped. Other foreign characters are ignored, with a warning. Base64 may use `-` and `_`; base32 must be in capitals. Bad hex fails the run.',
    'Bytes that are not UTF-8 become U+FFFD, with a warning. A null is left alone.',
  ],
  args: { method: methodArgument, column: arg.column('The text or bytes to decode. It stays.') },
  legacy: ['word', 'column'],
  examples: [
    {
      title: 'decodes base64, padded or not',
      recipe: "decode 'base64' :word",
      input: [{ word: 'Y2Fmw6k=' }, { word: 'Y2Fmw6k' }],
      output: [
        { word: 'Y2Fmw6k=', word_decode_base64: 'café' },
        { word: 'Y2Fmw6k', word_decode_base64: 'café' },
      ],
    },
    {
      title: 'fails on half a byte of hex',
      recipe: "decode 'hex' :word",
      input: [{ word: 'abc' }],
      error: 'invalid-value',
    },
  ],
  lineage: ({ method, column }, columns) =>
    columns.set(resultName(column, 'decode', method), [column]),
  compile({ method, column }, { warn }) {
    const encoding = BYTE_ENCODINGS[method];
    const target = new Column(resultName(column, 'decode', method));
    const read = bytesReader(UTF_8, warn, 'The value encodes binary data, or another charset.');
    return withValue(column, TEXT_OR_BYTES, { ...ALWAYS_SKIP, other: 'fail' }, (value, row) => {
      const text = value.toString();
      const digits = encoding.digitsOf(text);
      if (digits.length < text.length && digits !== text.replace(PADDING_AND_SPACE, '')) {
        warn(
          'ignored-characters',
          () => `Part of ${describeValue(text)} is not ${method}, and was ignored.`,
          'Check the method. Base32 must be in capitals, and padding ends a value.',
        );
      }
      row.set(target, read(encoding.decode(digits)));
    });
  },
});
