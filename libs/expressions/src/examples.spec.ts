import { failureOf, runRecipe } from '../../../test/support/run-recipe';
import type { FunctionDefinition, FunctionExample } from './contract';
import { GLOBAL, loadMethodTable, loadNamespace, METHOD_TABLES, NAMESPACES } from './registry';

/** A failure with one of these codes is a slip in the example or a fault in the function. */
const UNINTENDED = ['directive-failed', 'unknown-function', 'unknown-method'];

/** What is wrong with the example, if anything. */
async function faultOf(example: FunctionExample): Promise<string | undefined> {
  const recipe = [example.setup ?? [], `set-column :result exp:{ ${example.expression} }`].flat();
  const input = [example.input ?? {}];
  if ('fails' in example) {
    const { phase, diagnostics } = await failureOf(recipe, input);
    const [{ code, message }] = diagnostics;
    return phase === 'execute' && !UNINTENDED.includes(code) ? undefined : message;
  }

  const { rows, types } = await runRecipe(recipe, input);
  const [{ result }] = rows;
  const isExpected =
    example.result instanceof RegExp
      ? result !== null && example.result.test(result)
      : result === example.result;
  const hasType = example.type === undefined || example.type === types.result;
  return isExpected && hasType ? undefined : `gave ${JSON.stringify(result)} (${types.result})`;
}

async function faultsOf(definitions: readonly FunctionDefinition[]): Promise<string[]> {
  const faults: string[] = [];
  for (const { name, examples } of definitions) {
    if (!examples.some(({ expression }) => expression.includes(`${name}(`))) {
      faults.push(`${name}: no example calls it`);
    }
    for (const example of examples) {
      const fault = await faultOf(example).catch((error: Error) => error.message);
      if (fault !== undefined) faults.push(`${example.expression}: ${fault}`);
    }
  }
  return faults;
}

test.each([GLOBAL, ...NAMESPACES])('the examples of the %s functions hold', async (folder) => {
  const { functions } = loadNamespace(folder);
  const names = functions.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(names).toEqual([...new Set(names)]);
  expect(await faultsOf(functions)).toEqual([]);
});

test.each([...METHOD_TABLES.keys()])('the examples of the %s methods hold', async (folder) => {
  expect(await faultsOf(loadMethodTable(folder).methods)).toEqual([]);
});
