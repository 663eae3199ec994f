import { readFileSync } from 'node:fs';

import { drover } from '../support/command';
import { useTemporaryFolder } from '../support/temporary-folder';

const folder = useTemporaryFolder();

const lines = (word: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${word} ${index}\n`).join('');

// These files are several pieces long, so buffers are used again and freed along the way.
test.each([
  ['UTF-8', lines('größe 😀', 300_000), 'utf8'],
  ['a code page that shows late', lines('plain', 200_000) + lines('größe', 200_000), 'latin1'],
] as const)('a long file in %s comes through whole', async (_, text, encoding) => {
  folder.write('recipe', 'trim :body');
  folder.write('input', Buffer.from(text, encoding));
  const { status } = await drover(['run', 'recipe', 'input', '-o', 'out.csv'], {
    cwd: folder.root,
  });
  expect(status).toBe(0);
  expect(readFileSync(folder.path('out.csv')).equals(Buffer.from(`body\n${text}`))).toBe(true);
});
