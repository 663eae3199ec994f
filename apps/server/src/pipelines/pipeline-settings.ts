import { Expose, Transform } from 'class-transformer';

import { splitList, WholeNumber } from '../settings/setting-fields';

export class PipelineSettings {
  @Expose({ name: 'DROVER_ALLOW_COMMANDS' })
  @Transform(({ value }) => (typeof value === 'string' ? splitList(value, ',') : []))
  readonly allowedCommands: string[] = [];

  /** For each worker. Further runs wait in the queue. */
  @WholeNumber('DROVER_MAX_RUNS', 1, 1000)
  readonly maxRuns: number = 4;

  @WholeNumber('DROVER_MAX_RUN_MB', 64, 1_000_000)
  readonly maxRunMebibytes: number = 2048;

  /** Whether this server takes runs and fires schedules. `--no-worker` turns it off. */
  hasWorker = true;
}
