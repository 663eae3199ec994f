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

/** The closed header, under which a thread of `runStream` encodes rows. */
export type Header = readonly string[];

/** `Route` says where the rows go. */
export interface WorkerTask<Route> {
  readonly batch: SpanBatch;
  /** Each is sent only when it differs from that of the thread's last task. */
  readonly input?: Input;
  readonly route?: Route;
}

/** A thread's first message. Each later one is the result of its oldest task. */
export const READY = 'ready';
