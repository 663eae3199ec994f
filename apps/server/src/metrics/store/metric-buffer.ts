import { secondOf } from '../resolutions';
import { combine, type Sample } from './sample';

/**
 * Holds samples until they are stored, one for each series and second. While the database is away,
 * a buffer that is half full gives up the seconds and keeps the totals: a value joins the last sample
 * of its series. The other half is for new series, and only a full buffer turns any away.
 */
export class MetricBuffer {
  /** By context and name, oldest first. */
  private contexts = new Map<string, Map<string, Sample[]>>();
  private size = 0;

  constructor(private readonly capacity: number) {}

  /** False if there is no room for it. */
  add(sample: Sample): boolean {
    const names = this.contexts.get(sample.context.id);
    const samples = names?.get(sample.name);
    if (samples) {
      this.extend(samples, sample);
      return true;
    }
    if (this.size >= this.capacity) return false;
    this.size++;
    if (names) names.set(sample.name, [sample]);
    else this.contexts.set(sample.context.id, new Map([[sample.name, [sample]]]));
    return true;
  }

  /** Empties the buffer. */
  take(): Sample[] {
    const taken = [...this.contexts.values()].flatMap((names) => [...names.values()].flat());
    this.contexts = new Map();
    this.size = 0;
    return taken;
  }

  private extend(samples: Sample[], sample: Sample): void {
    const last = samples.length - 1;
    if (secondOf(samples[last].at) === secondOf(sample.at) || this.size >= this.capacity / 2) {
      samples[last] = combine(samples[last], sample);
    } else {
      samples.push(sample);
      this.size++;
    }
  }
}
