// All that a file of functions or methods needs.
export { javaEquals, javaHashCode } from '../java/equality';
export { doubleValueOf, intValueOf, longValueOf, type NumberValue } from '../java/numbers';
export { checkLength, javaText } from '../java/text';
export { gives } from './examples';
export { defineFunction, defineMethod, overload } from './function';
export type { Caller, FunctionDefinition, FunctionExample, Overload } from './function';
export { param } from './param';
export { instanceType, type Parameter, parameterType } from './parameter';
