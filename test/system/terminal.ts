import { DROVER, type Finished, Running } from '../support/command';

/** Runs the command on a terminal, through util-linux's `script`, and answers each prompt in turn. */
export async function droverOnTerminal(
  args: readonly string[],
  answers: readonly (readonly [prompt: RegExp, keys: string])[],
  env: NodeJS.ProcessEnv,
): Promise<Finished> {
  const words = [process.execPath, DROVER, ...args];
  const command = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  const running = new Running('script', ['-qec', command, '/dev/null'], { env });
  for (const [prompt, keys] of answers) {
    await running.prints(prompt);
    running.child.stdin.write(keys);
  }
  return running.finished;
}
