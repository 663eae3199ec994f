import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';

import type { LogLine, RunProgress } from '@drover/pipeline';

import { ApiError } from '../../http/api-error';
import type { Ask, Job, JobReport, ProcessMessage, ServerMessage } from './protocol';

/** The server's settings hold its master key and its passwords. */
const SERVERS_OWN = /^(?:DROVER_|DATABASE_URL$|PG)/;
const OUT_OF_MEMORY = /heap out of memory|ERR_WORKER_OUT_OF_MEMORY/;

export type Ending =
  | { readonly kind: 'reported'; readonly report: JobReport | undefined }
  /** By `kill`, or by `stop` when its time had passed. */
  | { readonly kind: 'killed' }
  | { readonly kind: 'out-of-memory' }
  /** A plugin or the library threw where nothing catches. The text may hold a secret. */
  | { readonly kind: 'crashed'; readonly cause: string }
  /** Through no fault of the pipeline, as when the database did not answer a call. */
  | { readonly kind: 'interrupted'; readonly error: unknown };

export interface ProcessOptions {
  readonly mebibytes: number;
  readonly answer: Ask;
  readonly onProgress?: (progress: RunProgress) => void;
  readonly onLog?: (line: LogLine) => void;
}

/** A job in a process of its own, which no recipe can keep from being stopped. */
export class PipelineProcess {
  /** Resolves once the process is gone. */
  readonly ended: Promise<Ending>;
  private readonly child: ChildProcess;
  private ending: Ending | undefined;
  private killTimer: NodeJS.Timeout | undefined;
  private killTime = Infinity;
  private isGone = false;
  private wake: (() => void) | undefined;

  constructor(
    job: Job,
    private readonly options: ProcessOptions,
  ) {
    const variables = Object.entries(process.env).filter(([name]) => !SERVERS_OWN.test(name));
    this.child = fork(path.join(__dirname, 'start.js'), [String(process.pid)], {
      execArgv: [`--max-old-space-size=${options.mebibytes}`],
      env: Object.fromEntries(variables),
      serialization: 'advanced',
      // What a plugin prints may hold a secret, so it goes to no log.
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on('data', (text: Buffer) => {
      if (OUT_OF_MEMORY.test(text.toString())) this.end({ kind: 'out-of-memory' });
    });
    this.child.on('message', (message: ProcessMessage) => this.hear(message));
    this.ended = this.waitForExit();
    this.send({ job });
  }

  /** How it ended, if it does within that time. */
  endsWithin(millis: number): Promise<Ending | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(undefined), millis);
      this.wake = () => {
        clearTimeout(timer);
        resolve(this.ending);
      };
      if (this.isGone) this.wake();
    });
  }

  /** Asks the job to stop and tidy up, and kills it after that time. An earlier time stands. */
  stop(graceMillis: number): void {
    if (this.ending || Date.now() + graceMillis >= this.killTime) return;
    this.killTime = Date.now() + graceMillis;
    this.send({ stop: true });
    clearTimeout(this.killTimer);
    this.killTimer = setTimeout(() => this.kill(), graceMillis);
  }

  kill(): void {
    this.end({ kind: 'killed' });
  }

  private async waitForExit(): Promise<Ending> {
    const ending = await new Promise<Ending>((resolve) => {
      this.child.on('error', (error) => resolve({ kind: 'interrupted', error }));
      this.child.on('close', (code, signal) => resolve(endingOfExit(code, signal)));
    });
    clearTimeout(this.killTimer);
    this.ending ??= ending;
    this.isGone = true;
    this.wake?.();
    return this.ending;
  }

  private hear(message: ProcessMessage): void {
    if (this.ending) return;
    if ('progress' in message) this.options.onProgress?.(message.progress);
    else if ('log' in message) this.options.onLog?.(message.log);
    else if ('report' in message) this.end({ kind: 'reported', report: message.report });
    else if ('crash' in message) this.end({ kind: 'crashed', cause: message.crash });
    else void this.answer(message.id, message.method, message.args);
  }

  private async answer(id: number, method: string, args: readonly unknown[]): Promise<void> {
    try {
      this.send({ id, value: await this.options.answer(method, args) });
    } catch (error) {
      if (error instanceof ApiError && error.status < 500)
        this.send({ id, refusal: error.message });
      else this.end({ kind: 'interrupted', error });
    }
  }

  private send(message: ServerMessage): void {
    // A process that takes no more messages has ended, and its exit says how.
    if (!this.ending && this.child.connected) this.child.send(message, () => undefined);
  }

  private end(ending: Ending): void {
    this.ending ??= ending;
    this.child.kill('SIGKILL');
    // A program that a plugin started may keep the pipe open.
    this.child.stderr?.destroy();
  }
}

function endingOfExit(code: number | null, signal: NodeJS.Signals | null): Ending {
  const cause = `Its process ended with ${signal ?? `the exit code ${String(code)}`}.`;
  const isFromOutside = ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP'].includes(signal ?? '');
  return isFromOutside
    ? { kind: 'interrupted', error: new Error(cause) }
    : { kind: 'crashed', cause };
}
