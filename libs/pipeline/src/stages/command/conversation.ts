import { ValueError } from '@drover/values';

import type { StageContext } from '../../contract/contexts';
import { LineProcess } from './line-process';

const MILLIS_TO_END = 5000;
/** How long a silent program has to end once its input is closed, which tells it from a stuck one. */
const MILLIS_TO_SHOW_LIFE = 1000;
const NO_OUTPUT = Buffer.alloc(0);

/**
 * Gets a program's answer to each line. One process serves all lines, unless it turns out to end
 * early, or to say nothing while its input is open. From then on each line has a process of its own.
 */
export class Conversation {
  private running: LineProcess | undefined;
  private startsAfresh = false;

  constructor(
    private readonly command: readonly string[],
    private readonly timeoutSeconds: number,
    private readonly context: Pick<StageContext, 'log' | 'signal'>,
  ) {
    context.signal.addEventListener('abort', this.stop);
  }

  async ask(line: string): Promise<Buffer> {
    this.context.signal.throwIfAborted();
    const isFirstLine = this.running === undefined;
    const running = (this.running ??= new LineProcess(this.command, (text) =>
      this.context.log('WARN', text),
    ));
    running.send(line);
    if (this.startsAfresh) running.closeInput();

    let answer = await running.nextAnswer(this.timeoutSeconds * 1000);
    if (answer && !this.startsAfresh) return answer;

    const hasEndedEarly = running.exit !== undefined && !isFirstLine;
    if (!answer && running.exit === undefined && !this.startsAfresh) {
      running.closeInput();
      answer = await running.nextAnswer(MILLIS_TO_SHOW_LIFE);
    }
    if (!answer && running.exit !== 0) running.fail(this.failureOf(running));
    await this.endProcess();

    if (!this.startsAfresh) {
      const behaviour = 'The program ends early, or prints nothing while its input is open';
      this.context.log('WARN', `${behaviour}, so it is now started anew for each record.`);
    }
    this.startsAfresh = true;
    return hasEndedEarly ? this.ask(line) : (answer ?? NO_OUTPUT);
  }

  /** Throws if the program has a line left over, since its answers may then have been out of step. */
  async close(): Promise<void> {
    try {
      if (!this.context.signal.aborted) await this.endProcess();
    } finally {
      this.context.signal.removeEventListener('abort', this.stop);
    }
  }

  private async endProcess(): Promise<void> {
    const { running } = this;
    try {
      await running?.end(MILLIS_TO_END);
    } finally {
      this.running = undefined;
    }
    if (running?.exit) this.context.log('WARN', `The program ended with ${statusOf(running)}.`);
  }

  private failureOf(running: LineProcess): ValueError {
    if (running.exit === undefined) {
      return new ValueError(
        `The program timed out: it gave no answer in ${this.timeoutSeconds} s.`,
        {
          hint: 'Make it print and flush one line for each that it reads, or raise timeoutSeconds.',
        },
      );
    }
    const lastWords = running.lastErrorLine && ` It last said: ${running.lastErrorLine}`;
    return new ValueError(
      `The program ended with ${statusOf(running)} before it answered.${lastWords}`,
    );
  }

  private readonly stop = (): void => this.running?.fail(new ValueError('The run was stopped.'));
}

function statusOf({ exit }: LineProcess): string {
  return typeof exit === 'number' ? `exit code ${exit}` : `the signal ${exit ?? ''}`;
}
