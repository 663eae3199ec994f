export const CONNECTION_TASKS = {};
