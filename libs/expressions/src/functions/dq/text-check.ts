import { defineFunction, type FunctionDefinition, param } from '../../contract';

/** A test of one string, which is false for null. Its examples are one text of each outcome. */
export function textCheck(
  name: string,
  summary: string,
  test: (s: string) => boolean,
  [passes, fails]: readonly [passes: string, fails: string],
): FunctionDefinition {
  return defineFunction({
    name,
    summary,
    parameters: [param.string('s').nullGives(false)],
    returns: 'boolean',
    call: test,
    examples: [
      { expression: `dq:${name}('${passes}')`, result: 'true' },
      { expression: `dq:${name}('${fails}')`, result: 'false' },
    ],
  });
}
