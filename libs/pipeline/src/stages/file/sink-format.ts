import type { Warn } from '@drover/values/convert';

import type { SinkEncoder } from '../../contract/sink';
import type { Schema } from '../../schema/schema';

export interface WriteSettings {
  readonly format: string;
  readonly delimiter: string;
  readonly writeHeader: boolean;
  readonly schema: Schema;
  readonly warn: Warn;
}

/** Makes the bytes of one file from the encoder's pieces. The buffers that it gives may be freed. */
export interface FileAssembler {
  start?(): Uint8Array;
  add(bytes: Uint8Array, records: number): Iterable<Uint8Array>;
  end?(): Iterable<Uint8Array>;
}

/** How records become a file of one format. */
export interface SinkFormat {
  encoder(settings: WriteSettings): SinkEncoder;
  assembler(settings: WriteSettings): FileAssembler;
}
