export const METRICS_ENTITIES = [];
