import { ByteStream } from '@drover/formats/input/byte-stream';
import { decodeText } from '@drover/formats/input/decode-text';
import { sourceOfFile } from '@drover/formats/input/file-source';
import { InputError } from '@drover/formats/input/input-error';
import { MAX_RECORD_BYTES } from '@drover/formats/limits';

import { UsageError } from './exit-codes';
import { sayProblem } from './messages';

/** Reads a recipe or a pipeline, which an editor may have saved with a BOM, as UTF-16 or in a code page. */
export async function readTextFile(file: string, what: string, hint: string): Promise<string> {
  try {
    const bytes = new ByteStream((await sourceOfFile(file)).read());
    const text = await decodeText(bytes, { column: 'body' }, ({ code, message }) =>
      sayProblem(`warning[${code}]`, `${file}: ${message}`),
    );
    return (await text.readAll(MAX_RECORD_BYTES)).toString();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`Cannot read the ${what} ${file}. ${error.reason}`, hint);
  }
}
