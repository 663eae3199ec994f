export { builtInCatalog, FAMILIES } from './built-in-catalog';
export type { Family } from './family';
