import { spellColumn } from '@drover/language';

import { detectEncoding } from '../text/detect-encoding';
import { type Decoding, isKnownCharset, SAMPLE_BYTES, toUtf8 } from '../text/to-utf8';
import { declaredEncoding } from '../xml/xml-file';
import { ByteStream } from './byte-stream';
import { adviceForBinary, fileKindOf } from './file-kind';
import { InputError } from './input-error';
import type { InputOptions, NoteTaker } from './input-options';

/** Finds a file's encoding, refuses it if it is not text, and gives it as UTF-8. */
export async function decodeText(
  stream: ByteStream,
  { charset, column }: Pick<InputOptions, 'charset' | 'column'>,
  note: NoteTaker,
): Promise<ByteStream> {
  const { bytes, isWhole } = await stream.peek(SAMPLE_BYTES);
  const kind = fileKindOf(bytes);
  const given = charset === undefined ? undefined : { charset, isGuess: false, bomLength: 0 };
  const found = kind ? 'binary' : (given ?? detectEncoding(bytes, isWhole));
  if (found === 'binary') {
    const advice = adviceForBinary(kind, spellColumn(column));
    throw new InputError('binary-file', 'It is a binary file, not text.', advice, { line: 1 });
  }

  const noteGuess = (guess: string): void =>
    note({
      code: 'guessed-encoding',
      message: `The file is not UTF-8, and was read as ${guess}.`,
      hint: 'If that is wrong, name the encoding with --encoding, or a charset header on an upload.',
    });

  let decoding: Decoding = { charset: found.charset };
  const declared = declaredEncoding(bytes);
  if (found.isGuess && declared && !/^utf/i.test(declared) && isKnownCharset(declared)) {
    decoding = { charset: declared };
  } else if (found.isGuess) {
    noteGuess(found.charset);
  } else if (!given && found.bomLength === 0) {
    decoding = { ...decoding, onLateGuess: noteGuess };
  }
  return new ByteStream(toUtf8(stream, decoding), stream.isLive);
}
