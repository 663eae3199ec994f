import type { Input } from '@drover/engine';
import type { SpanBatch } from '@drover/formats/input/batch';
import type { FormatName } from '@drover/formats/output/formats';
import type { OutputOptions } from '@drover/formats/output/output-format';
import type { Entry } from '@drover/language';

import type { LocalSettings } from '../hosts/local-host';

/** What a thread needs to make the same recipe and encoder as the main one. */
export interface WorkerSetup {
  readonly entries: readonly Entry[];
  readonly local: LocalSettings;
  readonly startedAt: number;
  readonly strict: boolean;
  readonly readsCsvFile: boolean;
  readonly format: FormatName;
  readonly output: OutputOptions;
  readonly mostRejections: number;
}

export interface WorkerTask {
  readonly batch: SpanBatch;
  /** Each is sent only when it differs from that of the thread's last task. */
  readonly input?: Input;
  readonly header?: readonly string[];
}

/** A thread's first message. Each later one is the `BatchResult` of its oldest task. */
export const READY = 'ready';
