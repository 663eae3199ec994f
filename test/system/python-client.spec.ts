import { readdirSync } from 'node:fs';
import path from 'node:path';

import { routesOf } from '../../apps/server/src/api-document/openapi';
import { useTemporaryFolder } from '../support/temporary-folder';
import { useServer } from '../support/test-server';
import { installPythonTools, PYTHON_FOLDER, runPythonTool } from './python-environment';

const SCRIPT = path.join(PYTHON_FOLDER, 'reuse_recipe.py');
const INSTALL_MILLIS = 600_000;

const server = useServer();
const folder = useTemporaryFolder();
let generatorOutput: string;

beforeAll(async () => {
  await installPythonTools();
  const document = folder.write('openapi.json', (await server.get('/openapi.json')).text);
  const options = ['--meta', 'none', '--output-path', 'drover_client', '--fail-on-warning'];
  const args = ['generate', '--path', document, ...options];
  generatorOutput = await runPythonTool('openapi-python-client', args, folder.root);
}, INSTALL_MILLIS);

test('the generator gives no warning, and drops no route', () => {
  expect(generatorOutput).not.toMatch(/warning|error/i);

  const plain = (name: string) => name.replace(/_|\.py$/g, '').toLowerCase();
  const modules = readdirSync(folder.path('drover_client/api'), {
    recursive: true,
    encoding: 'utf8',
  })
    .map((file) => path.basename(file))
    .filter((file) => file.endsWith('.py') && file !== '__init__.py');
  const routes = routesOf(JSON.parse(folder.read('openapi.json')));
  expect(modules.map(plain).sort()).toEqual(
    routes.map(({ operation }) => plain(operation.operationId!)).sort(),
  );
});

test('the generated client uploads, executes, saves and reuses a recipe', async () => {
  expect(JSON.parse(await runPythonTool('python', [SCRIPT, server.url], folder.root))).toEqual({
    executed: [{ name: 'Ana', city: 'PORTO' }],
    savedAgain: 409,
    text: "parse-as-csv :body ',' true\ndrop :body\nuppercase :city\n",
    transformed: [{ name: 'Ivo', city: 'SPLIT' }],
    exported: 'name,city\nZoë,KÖLN\n',
  });
});

test('the script is well typed, and passes ruff', async () => {
  const mypy = ['--strict', '--follow-imports=silent', SCRIPT];
  expect(await runPythonTool('mypy', mypy, folder.root)).toContain('no issues found');
  expect(await runPythonTool('ruff', ['check', '--no-cache'])).toContain('All checks passed');
  expect(await runPythonTool('ruff', ['format', '--no-cache', '--check'])).toContain('formatted');
});
