import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

import { printable } from '@drover/formats/text/printable';

import { UsageError } from '../exit-codes';

/** Asks at the terminal. */
export function ask(prompt: string): Promise<string> {
  return readAnswer(process.stderr, printable(prompt));
}

/** Asks at the terminal, and shows nothing of what is typed. */
export async function askHidden(prompt: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  // The echo is off before the prompt shows, so even the quickest answer stays hidden.
  const answer = readAnswer(nowhere, '');
  process.stderr.write(printable(prompt));
  try {
    return await answer;
  } finally {
    process.stderr.write('\n');
  }
}

function readAnswer(output: Writable, prompt: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  return new Promise((resolve, reject) => {
    lines.once('close', () => reject(new UsageError('No answer was given.')));
    lines.question(prompt, (answer) => {
      resolve(answer);
      lines.close();
    });
  });
}
