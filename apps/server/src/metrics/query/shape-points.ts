import type { MetricPointDto } from './metrics.dto';
import type { TimeRange } from './time-range';

type Points = readonly MetricPointDto[];

/** How many points `shapePoints` makes up on its way. */
export function countFillers(points: Points, { interpolation, resolution }: TimeRange): number {
  if (!interpolation) return 0;
  return (points[points.length - 1].time - points[0].time) / resolution + 1 - points.length;
}

/** The points of an answer, from the stored ones: at least one, in order of time. */
export function shapePoints(stored: Points, range: TimeRange): MetricPointDto[] {
  const { interpolation, count = Infinity, fold } = range;
  const points = interpolation ? interpolate(stored, range) : [...stored];
  if (points.length <= count) return points;
  return fold ? foldInto(count, points, fold) : points.slice(-count);
}

function interpolate(points: Points, range: TimeRange): MetricPointDto[] {
  const filled = [points[0]];
  for (let index = 1; index < points.length; index++) {
    const [before, after] = [points[index - 1], points[index]];
    for (let time = before.time + range.resolution; time < after.time; time += range.resolution)
      filled.push({ time, value: valueBetween(before, after, time, range) });
    filled.push(after);
  }
  return filled;
}

function valueBetween(
  before: MetricPointDto,
  after: MetricPointDto,
  time: number,
  { interpolation, widestGap = Infinity }: TimeRange,
): number {
  const gap = after.time - before.time;
  if (gap > widestGap) return 0;
  if (interpolation === 'step') return before.value;
  return Math.trunc(before.value + ((after.value - before.value) * (time - before.time)) / gap);
}

/** Equal groups, without the earliest leftovers. Each has the time of its last point. */
function foldInto(count: number, points: Points, fold: 'sum' | 'latest'): MetricPointDto[] {
  const size = Math.floor(points.length / count);
  const kept = points.slice(points.length % count);
  return Array.from({ length: count }, (_, index) => {
    const group = kept.slice(index * size, (index + 1) * size);
    const last = group[size - 1];
    if (fold === 'latest') return last;
    return { time: last.time, value: group.reduce((sum, { value }) => sum + value, 0) };
  });
}
