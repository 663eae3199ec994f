import {
  type Input,
  type Outcome,
  type Pending,
  Rejection,
  REMOVE,
  type Row,
} from '@drover/engine';

import type { SinkEncoder, SinkPiece } from '../contract/sink';
import type { ErrorStep, RecordError } from '../contract/stage';
import type { Ledger } from '../ledger';
import { Stopwatch } from './record-times';
import { RunError } from './run-failure';

/** Takes a record, which it may change. Await the result, if there is one, before sending the next. */
export type Receiver = (row: Row, error?: RecordError) => Pending;

/** Where a thread is in the input. */
export class Cursor {
  input: Input = {};
  line = 0;
  batchOffset = 0;
}

export interface Outlets {
  readonly send: Receiver;
  readonly sendError: (row: Row, rejection: Rejection) => Pending;
}

/** Gives each receiver the record. Those that only read it come first, and need no copy. */
export function fanOut(readers: readonly Receiver[], changers: readonly Receiver[]): Receiver {
  const receivers = [...readers, ...changers];
  if (receivers.length === 1) return receivers[0];

  const sendFrom = (first: number, row: Row, error?: RecordError): Pending => {
    for (let index = first; index < receivers.length; index++) {
      const needsCopy = index >= readers.length && index < receivers.length - 1;
      const pending = receivers[index](needsCopy ? row.copy() : row, error);
      if (pending) return pending.then(() => sendFrom(index + 1, row, error));
    }
    return undefined;
  };
  return (row, error) => sendFrom(0, row, error);
}

/** Applies a stage's step to each record, passes on what comes of it, and accounts for each. */
export class StepNode {
  private readonly stopwatch: Stopwatch;

  constructor(
    private readonly name: string,
    private readonly step: ErrorStep,
    private readonly outlets: Outlets,
    private readonly ledger: Ledger,
    private readonly cursor: Cursor,
  ) {
    this.stopwatch = new Stopwatch(ledger);
  }

  readonly receive: Receiver = (row, error) => {
    this.ledger.records.in++;
    try {
      // Only an error transform reads the error, and it is always sent one.
      const outcome =
        --this.stopwatch.countdown > 0
          ? this.step(row, error as RecordError)
          : this.stopwatch.time(this.step, row, error as RecordError);
      return outcome === undefined ? this.emit(row) : this.settle(outcome, row);
    } catch (thrown) {
      throw this.failure(thrown, row);
    }
  };

  private emit(row: Row): Pending {
    this.ledger.records.out++;
    return this.outlets.send(row);
  }

  private reject(row: Row, rejection: Rejection): Pending {
    this.ledger.records.error++;
    return this.outlets.sendError(row, rejection);
  }

  private settle(outcome: Outcome | Promise<Outcome>, row: Row): Pending {
    if (outcome === undefined) return this.emit(row);
    if (outcome instanceof Rejection) return this.reject(row, outcome);
    if (outcome instanceof Promise)
      return this.later(outcome, row, (result) => this.settle(result, row));
    if (typeof outcome === 'symbol') {
      if (outcome === REMOVE) this.ledger.records.filtered++;
      return undefined;
    }
    return this.replace(outcome[Symbol.iterator](), 0, row);
  }

  /** Takes replacements one at a time, so that a record which becomes millions needs no list of them. */
  private replace(
    replacements: Iterator<Row | Rejection>,
    takenBefore: number,
    parent: Row,
  ): Pending {
    let taken = takenBefore;
    for (let next = replacements.next(); !next.done; next = replacements.next()) {
      if (taken++ > 0) this.ledger.records.added++;
      const { value } = next;
      const pending =
        value instanceof Rejection ? this.reject(parent.copy(), value) : this.emit(value);
      if (pending)
        return this.later(pending, parent, () => this.replace(replacements, taken, parent));
    }
    if (taken === 0) this.ledger.records.filtered++;
    return undefined;
  }

  private async later<Result>(
    awaited: Promise<Result>,
    row: Row,
    resume: (result: Result) => Pending,
  ): Promise<void> {
    try {
      await resume(await awaited);
    } catch (thrown) {
      throw this.failure(thrown, row);
    }
  }

  private failure(thrown: unknown, row: Row): RunError {
    const { input, line } = this.cursor;
    return RunError.inStage(this.name, thrown, { file: input.name, line: row.line || line });
  }
}

const FIRST_CAPACITY = 1024;

/** Encodes a sink's records, and notes the input line of each. */
export class SinkNode {
  private lines = new Float64Array(FIRST_CAPACITY);
  private count = 0;
  private readonly stopwatch: Stopwatch;

  constructor(
    readonly name: string,
    private readonly encoder: SinkEncoder,
    private readonly ledger: Ledger,
    private readonly cursor: Cursor,
  ) {
    this.stopwatch = new Stopwatch(ledger);
  }

  readonly receive: Receiver = (row) => {
    const { line } = this.cursor;
    try {
      if (--this.stopwatch.countdown > 0) this.encoder.write(row);
      else this.stopwatch.time(encode, this.encoder, row);
    } catch (thrown) {
      throw RunError.inStage(this.name, thrown, { file: this.cursor.input.name, line });
    }
    if (this.count === this.lines.length) this.grow();
    this.lines[this.count++] = line;
    return undefined;
  };

  /** The records since the last call, if there were any. */
  take(): SinkPiece | undefined {
    const { count } = this;
    if (count === 0) return undefined;
    this.count = 0;
    this.ledger.records.in += count;
    this.ledger.records.out += count;
    const lines = this.lines.slice(0, count);
    return { bytes: ownBytes(this.encoder.take()), file: this.cursor.input.name, lines };
  }

  private grow(): void {
    const grown = new Float64Array(this.lines.length * 2);
    grown.set(this.lines);
    this.lines = grown;
  }
}

function encode(encoder: SinkEncoder, row: Row): void {
  encoder.write(row);
}

/** A small `Buffer.from` lies in a pool that all share, which can be neither moved nor freed. */
function ownBytes(bytes: Uint8Array): Uint8Array {
  return bytes.buffer.byteLength === Buffer.poolSize ? new Uint8Array(bytes) : bytes;
}
