import { LARGEST_INT } from '../http/fields';
import { Switch, WholeNumber } from '../settings/setting-fields';

const DAY = 24 * 3600;

export class MetricsSettings {
  /** Whether this process records any. What is stored can be queried either way. */
  @Switch('DROVER_METRICS')
  readonly isOn: boolean = true;

  @WholeNumber('DROVER_METRICS_RETENTION_1S_SECONDS', 1, LARGEST_INT)
  readonly secondRetentionSeconds: number = 2 * 3600;

  @WholeNumber('DROVER_METRICS_RETENTION_1M_SECONDS', 1, LARGEST_INT)
  readonly minuteRetentionSeconds: number = 30 * DAY;

  @WholeNumber('DROVER_METRICS_RETENTION_1H_SECONDS', 1, LARGEST_INT)
  readonly hourRetentionSeconds: number = 400 * DAY;

  @WholeNumber('DROVER_METRICS_MAX_POINTS', 1, 1_000_000)
  readonly maxPoints: number = 100_000;
}
