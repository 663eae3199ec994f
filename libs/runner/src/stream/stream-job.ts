import type { Host, Recipe, Report, RowCounts } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import type { Destination } from '@drover/formats/output/destination';
import type { FormatName } from '@drover/formats/output/formats';
import type { OutputOptions } from '@drover/formats/output/output-format';

import type { LocalSettings } from '../hosts/local-host';
import type { ReadOptions } from '../run-source';
import type { ShownRejection } from '../shown-rejection';

export interface Progress {
  readonly bytesRead: number;
  readonly rows: RowCounts;
}

/** Files to take through a recipe, and where the result goes. */
export interface StreamJob {
  readonly recipe: Recipe;
  readonly host: Host;
  readonly strict?: boolean;

  readonly sources: readonly ByteSource[];
  readonly read: ReadOptions;

  /** The caller commits or abandons it. */
  readonly destination: Destination;
  readonly format: FormatName;
  readonly output: OutputOptions;

  /** Takes every rejected row, in input order, as JSON Lines. The caller commits it too. */
  readonly rejections?: Destination;
  readonly onProgress?: (progress: Progress) => void;

  /** How many threads may work, this one included, and how the others make their host. */
  readonly parallel?: { readonly threads: number; readonly local: LocalSettings };
}

export interface StreamReport extends Report {
  readonly firstRejections: readonly ShownRejection[];
}
