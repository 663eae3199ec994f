import type { FunctionExample } from './function';

/** The usual list of examples: one expression, with its result and maybe the result's type. */
export function gives(expression: string, result: string | null, type?: string): FunctionExample[] {
  return [{ expression, result, type }];
}
