import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';

import { MEBIBYTE } from '@drover/formats/limits';
import { ValueError } from '@drover/values';

/** A list of what is harmless, since any other variable may hold a secret. */
const PASSED_VARIABLES = [
  'PATH',
  'HOME',
  'LANG',
  'LC_ALL',
  'TZ',
  'TMPDIR',
  'JAVA_HOME',
  'SystemRoot',
];
const LONGEST_ANSWER = 16 * MEBIBYTE;
const LONGEST_LOG_LINE = 4096;
const [LF, CR] = [0x0a, 0x0d];

/** One running program, which is sent lines and may print one line for each. */
export class LineProcess {
  /** Set once it has ended and its output is read: its exit code, or the signal that ended it. */
  exit: number | string | undefined;
  lastErrorLine = '';
  private readonly child: ChildProcessWithoutNullStreams;
  private failure: ValueError | undefined;
  private expectsAnswer = false;
  private answer: Buffer | undefined;
  private onChange: (() => void) | undefined;

  constructor([program, ...words]: readonly string[], log: (line: string) => void) {
    const env = Object.fromEntries(PASSED_VARIABLES.map((name) => [name, process.env[name]]));
    // In a process group of its own, so that what it starts can be ended with it.
    this.child = spawn(program, words, { env, cwd: tmpdir(), detached: true });
    this.child.on('error', (error) => this.fail(cannotStart(program, error)));
    this.child.on('close', (code, signal) => {
      this.exit = code ?? signal ?? 'unknown';
      this.onChange?.();
    });
    // A program that has closed its input is found out by its exit, or by its silence.
    this.child.stdin.on('error', () => undefined);

    readLines(this.child.stdout, LONGEST_ANSWER, (line) => this.receive(line));
    readLines(this.child.stderr, LONGEST_LOG_LINE, (line) => {
      this.lastErrorLine = line.toString('utf8', 0, LONGEST_LOG_LINE);
      log(this.lastErrorLine);
    });
  }

  send(line: string): void {
    this.expectsAnswer = true;
    this.child.stdin.write(`${line}\n`);
  }

  closeInput(): void {
    this.child.stdin.end();
  }

  /** The answer to the last line, or undefined if the program ends or the time passes first. */
  async nextAnswer(millis: number): Promise<Buffer | undefined> {
    await this.waitFor(() => this.answer !== undefined, millis);
    const { answer } = this;
    this.answer = undefined;
    return answer;
  }

  /** Closes its input, and kills it if it has not ended in that time. */
  async end(millis: number): Promise<void> {
    this.closeInput();
    try {
      await this.waitFor(() => false, millis);
    } finally {
      this.kill();
    }
  }

  /** Kills it, and makes whatever waits for it throw. */
  fail(failure: ValueError): void {
    this.failure ??= failure;
    this.kill();
    this.onChange?.();
  }

  private kill(): void {
    const { child } = this;
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    if (child.pid === undefined || this.exit !== undefined) return;
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group has just ended, or the system has no groups.
      child.kill('SIGKILL');
    }
  }

  private receive(line: Buffer): void {
    if (line.length > LONGEST_ANSWER) {
      this.fail(new ValueError(`The program printed a line of over ${LONGEST_ANSWER} bytes.`));
    } else if (this.expectsAnswer) {
      this.expectsAnswer = false;
      this.answer = line;
      this.onChange?.();
    } else {
      const hint = 'It must print one line for each that it reads, and all else to standard error.';
      this.fail(new ValueError('The program printed more lines than it was sent.', { hint }));
    }
  }

  private async waitFor(isReady: () => boolean, millis: number): Promise<void> {
    const isOver = (): boolean =>
      this.failure !== undefined || this.exit !== undefined || isReady();
    if (!isOver()) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        // After a busy spell, timers come before the output that arrived meanwhile.
        timer = setTimeout(() => setImmediate(resolve), millis);
        this.onChange = () => {
          if (isOver()) resolve();
        };
      });
      clearTimeout(timer);
    }
    if (this.failure) throw this.failure;
  }
}

/** Gives each line without its end. One that grows past `longest` is given in pieces. */
function readLines(stream: Readable, longest: number, onLine: (line: Buffer) => void): void {
  let pieces: Buffer[] = [];
  let length = 0;
  const giveLine = (): void => {
    const line = Buffer.concat(pieces);
    [pieces, length] = [[], 0];
    onLine(line.at(-1) === CR ? line.subarray(0, -1) : line);
  };

  stream.on('data', (chunk: Buffer) => {
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      pieces.push(chunk.subarray(start, end));
      giveLine();
      start = end + 1;
    }
    pieces.push(chunk.subarray(start));
    length += chunk.length - start;
    if (length > longest) giveLine();
  });
  stream.on('end', () => {
    if (length > 0) giveLine();
  });
}

function cannotStart(program: string, { code, message }: NodeJS.ErrnoException): ValueError {
  if (code === 'ENOENT') return new ValueError(`The program '${program}' does not exist.`);
  return new ValueError(`The program '${program}' cannot be started (${code ?? message}).`, {
    hint: 'Make it executable, or put what runs it first, as in sh /opt/clean.sh.',
  });
}
