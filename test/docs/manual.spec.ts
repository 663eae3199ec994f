import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { PROJECT_ROOT } from '../support/command';
import { blocksOf, followReadmeRequests, shell } from '../support/manual';
import { useTemporaryFolder } from '../support/temporary-folder';
import { useServer } from '../support/test-server';

const folder = useTemporaryFolder();
const server = useServer();

const PAGES = [
  'README.md',
  ...readdirSync(path.join(PROJECT_ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => path.join('docs', file)),
];

test("the README's requests work as they are written", () => followReadmeRequests(server.url));

test.each(['README.md', 'docs/command.md', 'docs/plugins.md', 'docs/pipelines.md'])(
  'the commands in %s print what it shows',
  async (page) => {
    const lines = blocksOf(page, 'console')
      .join('')
      .replaceAll('/tmp/', `${folder.root}/`)
      .split(/(?<=\n)/);
    const commands = lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2));
    expect(commands).not.toEqual([]);

    const { status, stdout } = await shell(commands.join(''));
    expect([status, stdout]).toEqual([0, lines.filter((line) => !line.startsWith('$ ')).join('')]);
  },
);

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const file = path.join(PROJECT_ROOT, page);
  const prose = readFileSync(file, 'utf8').replace(/```[^]*?```|`[^`\n]*`/g, 'code');
  const targets = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]+)/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(path.resolve(file, '..', target)))).toEqual([]);
});
