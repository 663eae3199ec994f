import type { Reading, Step } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { ByteStream } from '@drover/formats/input/byte-stream';
import { decodeText } from '@drover/formats/input/decode-text';
import type { NoteTaker, OpenedInput } from '@drover/formats/input/input-options';
import { unpack } from '@drover/formats/input/open-input';

import type { DecodeContext } from '../../contract/contexts';
import type { Schema } from '../../schema/schema';

export const BODY = 'body';

export interface ReadSettings {
  readonly format: string;
  readonly delimiter: string;
  readonly skipHeader: boolean;
  readonly enableQuotedValues: boolean;
  readonly fileEncoding: string | undefined;
}

export interface FileRequest extends ReadSettings {
  readonly file: ByteSource;
  readonly note: NoteTaker;
}

/** How the files of one format become records. Its schemas never have the `pathField`. */
export interface SourceFormat {
  /** Where the format fixes the fields. A given schema may only choose among them. */
  readonly fixedSchema?: Schema;
  /** The schema of a file, when none is given. */
  inferSchema?(request: FileRequest): Promise<Schema>;
  open(request: FileRequest, schema: Schema, reading: Reading | undefined): Promise<OpenedInput>;
  /** Makes a record of a row of one of the batches. */
  decoder(settings: ReadSettings, schema: Schema, context: DecodeContext): Step;
}

/** The file as UTF-8, unpacked if it is gzip. The caller closes the stream. */
export async function textOfFile({ file, fileEncoding, note }: FileRequest): Promise<ByteStream> {
  const stream = new ByteStream(file.read(), file.isLive);
  try {
    return await decodeText(await unpack(stream), { charset: fileEncoding, column: BODY }, note);
  } catch (error) {
    stream.close();
    throw error;
  }
}
