import Papa from 'papaparse';

import { drover } from '../support/command';
import { bytesOfFile, FILE_CASES } from '../support/file-cases';
import { useTemporaryFolder } from '../support/temporary-folder';
import { useServer } from '../support/test-server';

describe('by the command', () => {
  const folder = useTemporaryFolder();

  test.each(FILE_CASES)('$name', async ({ name, files, recipe, expect: expected }) => {
    const recipeFile = folder.write(`${name}/recipe`, recipe.join('\n'));
    const inputs = files.map((file, index) => folder.write(`${name}/${index}`, bytesOfFile(file)));
    const { status, stderr } = await drover(
      [
        'run',
        recipeFile,
        ...inputs.map((_, index) => String(index)),
        '-o',
        'out.csv',
        '--errors',
        'errors',
      ],
      { cwd: folder.path(name) },
    );

    expect(status).toBe(expected.exit ?? 0);
    if (expected.says) expect(stderr).toMatch(new RegExp(expected.says, 'i'));
    if (!expected.table) return;
    const written = folder.read(`${name}/out.csv`).slice(0, -1);
    expect(Papa.parse(written, { delimiter: ',', newline: '\n' }).data).toEqual(expected.table);
    expect(folder.read(`${name}/errors`).split('\n')).toHaveLength((expected.rejected ?? 0) + 1);
  });
});

describe('by upload and execute', () => {
  const server = useServer();

  test.each(FILE_CASES.filter(({ files }) => files.length === 1))('$name', async (fileCase) => {
    const { table, rejected = 0, exit, says } = fileCase.expect;
    await server.upload('body', bytesOfFile(fileCase.files[0]));
    const { status, body } = await server.execute('body', fileCase.recipe);

    expect(status).toBe(exit ? 400 : 200);
    const said = (body.warnings ?? body.diagnostics).map(
      ({ message, hint }) => `${message} ${hint}`,
    );
    if (says) expect(said.join('\n')).toMatch(new RegExp(says, 'i'));
    if (!table) return;
    const rows = body.values.map((row) => body.headers.map((name) => row[name] ?? ''));
    expect([body.headers, ...rows]).toEqual(table);
    expect(body.errorCount).toBe(rejected);
  });
});
