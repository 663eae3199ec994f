export { traceExpression } from './analysis';
export type { Expression } from './compile/compile-program';
export type { FunctionExample } from './contract/function';
export { compileCondition, compileExpression, type Condition } from './expression';
export { compilePrecondition } from './precondition';
export { listMethods, listNamespaces } from './reference';
export type { ReferenceEntry, ReferenceSection } from './reference';
