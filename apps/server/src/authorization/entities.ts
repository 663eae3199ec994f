export const AUTHORIZATION_ENTITIES = [];
