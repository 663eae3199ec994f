export type { FunctionExample } from './contract/function';
export { listMethods, listNamespaces } from './reference';
export type { ReferenceEntry, ReferenceSection } from './reference';
