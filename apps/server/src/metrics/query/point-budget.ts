import { ApiError } from '../../http/api-error';
import { HOUR, intervalOf } from '../resolutions';
import type { TimeRange } from './time-range';

/** The points that one request may still read or make up. */
export class PointBudget {
  private spent = 0;

  constructor(private readonly most: number) {}

  get left(): number {
    return this.most - this.spent;
  }

  /** Refuses a range by its length alone, where a coarser resolution would serve. */
  admit({ start, end, resolution, count = Infinity, fold }: TimeRange): void {
    if (resolution >= HOUR) return;
    const intervals =
      (intervalOf(end, resolution) - intervalOf(start, resolution)) / resolution + 1;
    const asked = fold ? intervals : Math.min(intervals, count);
    if (asked > this.most) throw this.refusal(`${asked} of ${resolution} s each`);
  }

  spend(points: number): void {
    this.spent += points;
    if (this.left < 0) throw this.refusal('over all its series');
  }

  private refusal(detail: string): ApiError {
    return ApiError.badRequest(
      `The query asks for too many points (${detail}). The limit is ${this.most}, which ` +
        'DROVER_METRICS_MAX_POINTS sets. Use a shorter range, a coarser resolution or fewer series.',
    );
  }
}
