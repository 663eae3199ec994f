export const SECRET_ENTITIES = [];
