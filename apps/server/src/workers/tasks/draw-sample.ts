import { type DrawnSample, drawSample as draw } from '@drover/runner/sampling';

import type { SampleOrder } from '../protocol';
import type { TaskContext } from '../task-context';

/** Reads a whole workspace to draw a random sample of it. No recipe runs. */
export function drawSample(
  { file, options }: SampleOrder,
  context: TaskContext,
): Promise<DrawnSample> {
  return draw(context.sourceOf(file), options);
}
