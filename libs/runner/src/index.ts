export { isolatedHost } from './isolated-host';
export { rowOfJson } from './json-rows';
export { Preview } from './preview';
export type { PreviewLimits, ShownRejection } from './preview';
export { runRows } from './run-rows';
