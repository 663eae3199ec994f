export const PIPELINE_ENTITIES = [];
