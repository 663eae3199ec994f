export const CONNECTION_ENTITIES = [];
