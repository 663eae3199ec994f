import path from 'node:path';

import { ValueError } from '@drover/values';

const EXTENSIONS = ['jar', 'sh', 'exe', 'bat'];
const WORD = /"([^"]*)"|\S+/g;

function wordsOf(text: string): string[] {
  return Array.from(text.matchAll(WORD), (word) => word.at(1) ?? word[0]);
}

function isRunnable(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file).slice(1).toLowerCase());
}

/** The words of a command, which no shell ever sees. Double quotes keep spaces within one. */
export function readCommand(text: string): string[] {
  const words = wordsOf(text);
  const file = words.at(-1) ?? '';
  if (text.includes('\0')) throw new ValueError('A command cannot hold a NUL character.');
  if (!isRunnable(file)) {
    throw new ValueError('The command must end with a .jar, .sh, .exe or .bat file.', {
      hint: 'What the program is told goes in fixedInputs.',
    });
  }
  if (!path.isAbsolute(file)) {
    throw new ValueError(`'${file}' is not the absolute path of a local file.`);
  }
  return words;
}

/**
 * An entry allows the command that it spells, or with a last word `*` all that start so. The entry of
 * a program such as `sh` or `java` lets it run one file, but take no option, which could be code.
 */
export function isAllowed(command: readonly string[], entries: readonly string[] | 'any'): boolean {
  if (entries === 'any') return true;
  const [program, ...rest] = command;
  const files = rest[0] === '-jar' ? rest.slice(1) : rest;
  const mostFiles = isRunnable(program) ? 0 : 1;
  if (entries.includes(program) && files.length <= mostFiles) return true;

  return entries.map(wordsOf).some((words) => {
    const isOpenEnded = words.length > 1 && words.at(-1) === '*';
    const fixed = isOpenEnded ? words.slice(0, -1) : words;
    const fitsLength = isOpenEnded || fixed.length === command.length;
    return fitsLength && fixed.every((word, index) => word === command[index]);
  });
}
