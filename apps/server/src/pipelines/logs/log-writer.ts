import type { EntityManager } from 'typeorm';

import { LONGEST_MESSAGE, MOST_STAGE_LINES } from './log-limits';
import { type LogContent, type LogLevel, LogLine, type LogOwner } from './log-line.entity';

const LINES_PER_INSERT = 1000;

type NewLine = Pick<LogLine, 'loggedAt' | 'level' | 'content'>;

/** Gathers the lines of one run or preview, and stores them when it is told to. */
export class LogWriter {
  private readonly unstored: NewLine[] = [];

  constructor(
    private readonly owner: LogOwner,
    private lineCount = 0,
  ) {}

  get isFull(): boolean {
    return this.lineCount > MOST_STAGE_LINES;
  }

  /** For the server's own few lines, which are always kept. */
  say(level: LogLevel, message: string, stage?: string): void {
    const isLong = message.length > LONGEST_MESSAGE;
    const kept = isLong ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
    this.unstored.push({ loggedAt: new Date(), level, content: { stage, message: kept } });
  }

  /** For what stages have to say, of which there may be no end. */
  relay(level: LogLevel, { message, stage }: LogContent): void {
    if (this.lineCount < MOST_STAGE_LINES) this.say(level, message, stage);
    if (this.lineCount++ === MOST_STAGE_LINES)
      this.say('WARN', `The stages have logged ${MOST_STAGE_LINES} lines. No more are kept.`);
  }

  /** Lines that could not be stored wait for the next call. Calls must not overlap. */
  async store(manager: EntityManager): Promise<void> {
    while (this.unstored.length > 0) {
      const lines = this.unstored.slice(0, LINES_PER_INSERT);
      await manager.insert(
        LogLine,
        lines.map((line) => ({ ...line, ...this.owner })),
      );
      this.unstored.splice(0, lines.length);
    }
  }
}
