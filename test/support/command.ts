import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

export const PROJECT_ROOT = path.resolve(__dirname, '../..');
export const DROVER = path.join(PROJECT_ROOT, 'bin/drover.js');

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** The tester's own settings must not reach the product: DATABASE_URL could name real data. */
export function environmentWith(settings: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const isOurs = (name: string) => /^(?:DROVER_.*|DATABASE_URL|PORT|HOST)$/.test(name);
  const others = Object.entries(process.env).filter(([name]) => !isOurs(name));
  return { ...Object.fromEntries(others), ...settings };
}

/** A running program, and all that it has printed so far. */
export class Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly finished: Promise<Finished>;
  stdout = '';
  stderr = '';

  constructor(program: string, args: readonly string[], options: SpawnOptions = {}) {
    this.child = spawn(program, args, {
      ...options,
      env: environmentWith(options.env),
      stdio: 'pipe',
    });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    // A program may end without reading all its input.
    this.child.stdin.on('error', () => undefined);
    this.finished = once(this.child, 'close').then(([status]) => {
      return { status, stdout: this.stdout, stderr: this.stderr };
    });
  }

  /** Waits until standard output matches, and fails if the program ends first. */
  async prints(pattern: RegExp): Promise<RegExpExecArray> {
    while (!pattern.test(this.stdout)) {
      const printed = once(this.child.stdout, 'data').then(() => undefined);
      const ended = await Promise.race([printed, this.finished]);
      if (ended && !pattern.test(this.stdout)) {
        throw new Error(
          `It ended with ${ended.status} before printing ${pattern}:\n${ended.stderr}`,
        );
      }
    }
    return pattern.exec(this.stdout)!;
  }
}

export function startDrover(args: readonly string[], options: SpawnOptions = {}): Running {
  // Nor must the tester's saved logins.
  const env = { XDG_CONFIG_HOME: path.join(PROJECT_ROOT, 'dist/no-config'), ...options.env };
  return new Running(process.execPath, [DROVER, ...args], { ...options, env });
}

/** Runs the built command to its end. */
export function drover(
  args: readonly string[],
  { input = '', ...options }: SpawnOptions & { input?: string | Uint8Array } = {},
): Promise<Finished> {
  const running = startDrover(args, options);
  running.child.stdin.end(input);
  return running.finished;
}
