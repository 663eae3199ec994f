import {
  closeSync,
  createWriteStream,
  fchmodSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import path from 'node:path';

import { type Destination, type ReadBack, StreamDestination } from './destination';
import { freeBuffer } from './free-buffer';
import { OutputError } from './output-error';

/** A file appears whole or not at all. A device or a named pipe is written to as it is. */
export function destinationOfFile(target: string): Destination {
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    if (!existing) return new FileDestination(target, target);
    if (existing.isFile()) return new FileDestination(target, realpathSync(target), existing.mode);
    return new StreamDestination(createWriteStream('', { fd: openSync(target, 'w') }), target);
  } catch (error) {
    throw error instanceof OutputError ? error : OutputError.fromSystem(error, target);
  }
}

interface Draft {
  readonly path: string;
  readonly descriptor: number;
}

// Writes go to the page cache and do not wait on the disk, so a thread pool would only add latency.
class FileDestination implements Destination {
  private readonly drafts: Draft[] = [];

  constructor(
    private readonly name: string,
    private readonly target: string,
    private readonly mode?: number,
  ) {
    this.startDraft();
  }

  write(bytes: Uint8Array | string, isLastUse = false): Promise<void> {
    return this.attempt(() => {
      const data = typeof bytes === 'string' ? Buffer.from(bytes) : bytes;
      for (let done = 0; done < data.length;)
        done += writeSync(this.drafts[0].descriptor, data, done);
      if (isLastUse) freeBuffer(data);
    });
  }

  async rewrite(produce: (readBack: ReadBack) => Promise<void>): Promise<void> {
    const [old] = this.drafts;
    let position = 0;
    await this.attempt(() => this.startDraft());
    await produce((length) =>
      this.attempt(() => {
        const bytes = Buffer.alloc(length);
        position += readSync(old.descriptor, bytes, 0, length, position);
        return bytes;
      }),
    );
  }

  commit(): Promise<void> {
    return this.attempt(() => {
      renameSync(this.drafts[0].path, this.target);
      this.abandon();
    });
  }

  abandon(): void {
    for (const draft of this.drafts.splice(0)) {
      closeSync(draft.descriptor);
      rmSync(draft.path, { force: true });
    }
  }

  /** Beside the target, since a rename is atomic only within one file system. */
  private startDraft(): void {
    const name = `.drover-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const draftPath = path.join(path.dirname(this.target), name);
    const descriptor = openSync(draftPath, 'wx+');
    this.drafts.unshift({ path: draftPath, descriptor });
    if (this.mode !== undefined) fchmodSync(descriptor, this.mode);
  }

  private attempt<Result>(action: () => Result): Promise<Result> {
    try {
      return Promise.resolve(action());
    } catch (error) {
      return Promise.reject(OutputError.fromSystem(error, this.name));
    }
  }
}
