export { drawSample } from './draw-sample';
export type { DrawnSample, DrawOptions } from './draw-sample';
export { drawOptionsFor, runDrawnSample, runFirstRows } from './run-sample';
export type { SampleRunReport } from './run-sample';
export { SAMPLING_METHODS } from './sampling';
export type { FirstRows, RandomRows, Sampling, SamplingReport } from './sampling';
