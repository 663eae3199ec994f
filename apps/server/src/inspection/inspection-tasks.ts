export const INSPECTION_TASKS = {};
