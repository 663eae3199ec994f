import { MEBIBYTE } from '@drover/formats/limits';
import type { Progress } from '@drover/runner';
import { lazyModule } from '@drover/values';
import type { SingleBar } from 'cli-progress';

import { groupDigits } from '../messages';

const cliProgress = lazyModule<typeof import('cli-progress')>('cli-progress');

/** A run that ends sooner than this shows no bar. */
const DELAY_MILLIS = 250;

const WITH_TOTAL = '{bar} {percentage}% | {rows} rows | {rate} MB/s | {eta_formatted} left';
const WITHOUT_TOTAL = '{rows} rows | {rate} MB/s | {duration_formatted}';

/** Shows on standard error how far a run is. The size of a pipe is unknown, so it has no time left. */
export class ProgressBar {
  private readonly startedAt = performance.now();
  private bar: SingleBar | undefined;

  constructor(private readonly totalBytes: number | undefined) {}

  update({ bytesRead, rows }: Progress): void {
    const millis = performance.now() - this.startedAt;
    if (millis < DELAY_MILLIS) return;

    const rate = (bytesRead / MEBIBYTE / (millis / 1000)).toFixed(1);
    const details = { rows: groupDigits(rows.read), rate };
    if (this.bar) {
      this.bar.update(bytesRead, details);
      return;
    }
    const { SingleBar, Presets } = cliProgress();
    const format = this.totalBytes === undefined ? WITHOUT_TOTAL : WITH_TOTAL;
    const options = { format, barsize: 24, clearOnComplete: true, linewrap: true, etaBuffer: 200 };
    this.bar = new SingleBar(options, Presets.shades_classic);
    this.bar.start(this.totalBytes ?? Number.MAX_SAFE_INTEGER, bytesRead, details);
  }

  stop(): void {
    this.bar?.stop();
  }
}
