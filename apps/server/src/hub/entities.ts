export const HUB_ENTITIES = [];
