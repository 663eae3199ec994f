export { expandMacros } from './expand-macros';
export { MacroError } from './macro-error';
export { logicalStartTimeOf } from './macro-source';
export type { ConnectionProperties, MacroSource } from './macro-source';
export { containsMacro } from './parse-macros';
export type { MacroSyntax } from './parse-macros';
