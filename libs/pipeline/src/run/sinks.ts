import type { SinkPiece, SinkWriter } from '../contract/sink';
import { explainError } from '../explain-error';
import { type Session, writeLog } from '../session';
import { inStage, RunError } from './run-failure';

/** The writers of one attempt at a run. They commit together, or not at all. */
export class Sinks {
  private readonly writers = new Map<string, SinkWriter>();
  private readonly committed = new Set<string>();
  private isEnded = false;

  constructor(private readonly session: Session) {}

  get areCommitted(): boolean {
    return this.writers.size > 0 && this.committed.size === this.writers.size;
  }

  filesOf(name: string): readonly string[] | undefined {
    return this.committed.has(name) ? this.writers.get(name)?.files : undefined;
  }

  async open(name: string, openWriter: () => Promise<SinkWriter>): Promise<void> {
    const writer = await inStage(name, openWriter);
    // The run may have been stopped while the sink was opening.
    if (this.isEnded) return writer.abandon();
    this.writers.set(name, writer);
    if (!writer.wasCommitted) return;
    this.committed.add(name);
    writeLog(
      this.session,
      'INFO',
      'An earlier attempt has written the output, which is kept.',
      name,
    );
  }

  async write(pieces: ReadonlyMap<string, SinkPiece>): Promise<void> {
    for (const [name, writer] of this.uncommitted()) {
      const piece = pieces.get(name);
      this.session.signal.throwIfAborted();
      if (piece) await inStage(name, () => writer.write(piece));
    }
  }

  async prepare(): Promise<void> {
    for (const [name, writer] of this.uncommitted()) {
      this.session.signal.throwIfAborted();
      await inStage(name, () => writer.prepare());
    }
  }

  /** Those that can be taken back go first, so that one table's failure leaves nothing. */
  async commit(): Promise<void> {
    const rank = ([, writer]: [string, SinkWriter]): number => (writer.undo ? 0 : 1);
    for (const [name, writer] of this.uncommitted().sort((one, other) => rank(one) - rank(other))) {
      try {
        await writer.commit();
      } catch (error) {
        throw RunError.inStage(name, error);
      }
      this.committed.add(name);
    }
  }

  /** Takes back the commits of a run that is not whole. Returns the sinks whose output stays. */
  async undo(): Promise<string[]> {
    if (this.areCommitted) return [...this.committed];
    for (const name of [...this.committed]) {
      const writer = this.writers.get(name);
      if (writer?.undo && (await this.tidy(name, () => writer.undo?.())))
        this.committed.delete(name);
    }
    return [...this.committed];
  }

  /** In reverse, since a later sink may have staged its output inside what an earlier one made. */
  async end(): Promise<void> {
    this.isEnded = true;
    for (const [name, writer] of [...this.writers].reverse())
      await this.tidy(name, () => writer.abandon());
  }

  private uncommitted(): [string, SinkWriter][] {
    return [...this.writers].filter(([name]) => !this.committed.has(name));
  }

  /** A failure to tidy up must not hide how the run ended. */
  private async tidy(name: string, work: () => Promise<void> | undefined): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      writeLog(this.session, 'WARN', `Cleaning up failed. ${explainError(error).message}`, name);
      return false;
    }
  }
}
