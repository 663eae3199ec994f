import { readFileSync } from 'node:fs';
import path from 'node:path';

import { type Finished, PROJECT_ROOT, Running } from './command';

/** The code blocks of one language on a page of the manual. */
export function blocksOf(page: string, language: string): string[] {
  const text = readFileSync(path.join(PROJECT_ROOT, page), 'utf8');
  return Array.from(
    text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
    ([, block]) => block,
  );
}

/** Runs a script in the project's folder, with standard error among its output. */
export function shell(script: string): Promise<Finished> {
  return new Running('bash', ['-ec', `exec 2>&1\n${script}`], { cwd: PROJECT_ROOT }).finished;
}

/** Runs the README's curl lines on a server, and checks what each one answers. */
export async function followReadmeRequests(url: string): Promise<void> {
  const block = blocksOf('README.md', 'sh').find((each) => each.startsWith('curl'))!;
  const answers = [];
  for (const command of block.replaceAll('http://127.0.0.1:11015', url).split('\n\n')) {
    answers.push(JSON.parse((await shell(command)).stdout));
  }
  expect(answers).toMatchObject([
    { status: 200 },
    { header: ['a', 'b', 'c', 'd'], values: [{ a: '1' }, { c: 'Malmö' }, { b: 'Ito, Wen' }] },
    { recipeName: 'my-recipe', version: 1 },
  ]);
}
