import { MEBIBYTE } from '../limits';
import { InputError } from './input-error';

/** How long a look ahead waits on a quiet pipe before it makes do with what has come. */
const PATIENCE_MILLIS = 400;

export interface Peeked {
  readonly bytes: Buffer;
  /** Whether these are all the bytes that are left. */
  readonly isWhole: boolean;
}

/** Pieces of bytes, with a look ahead. An error met while looking ahead waits until it is reached. */
export class ByteStream implements AsyncIterable<Buffer> {
  private readonly iterator: AsyncIterator<Buffer>;
  private ahead: Buffer[] = [];
  private aheadLength = 0;
  private pulling: Promise<void> | undefined;
  private isDone = false;
  private failure: { readonly error: unknown } | undefined;

  constructor(
    pieces: AsyncIterable<Buffer>,
    readonly isLive = false,
  ) {
    this.iterator = pieces[Symbol.asyncIterator]();
  }

  /**
   * The next `length` bytes, without taking them. It gives fewer at the end, or when a live source
   * has gone quiet and `suffices` accepts what there is.
   */
  async peek(length: number, suffices = holdsLineBreak): Promise<Peeked> {
    while (this.aheadLength <= length && !this.isDone) {
      const mayGiveUp = this.isLive && suffices(this.joinAhead());
      if (!(await (mayGiveUp ? arrivesSoon(this.pull()) : this.pull().then(() => true)))) break;
    }
    if (this.aheadLength === 0 && this.failure) throw this.failure.error;
    const isWhole = this.isDone && !this.failure && this.aheadLength <= length;
    return { bytes: this.joinAhead().subarray(0, length), isWhole };
  }

  /** Drops bytes that `peek` has shown. */
  skip(length: number): void {
    this.ahead = [this.joinAhead().subarray(length)];
    this.aheadLength -= length;
  }

  /** The next piece, or `undefined` at the end. */
  async next(): Promise<Buffer | undefined> {
    while (this.aheadLength === 0 && !this.isDone) await this.pull();
    if (this.aheadLength === 0) {
      if (this.failure) throw this.failure.error;
      return undefined;
    }
    const piece = this.joinAhead();
    this.ahead = [];
    this.aheadLength = 0;
    return piece;
  }

  /** All that is left, as one buffer. */
  async readAll(limit: number): Promise<Buffer> {
    while (this.aheadLength <= limit && !this.isDone) await this.pull();
    if (this.failure) throw this.failure.error;
    if (this.aheadLength <= limit) return this.joinAhead();

    const reason = `It is read as one row, and is larger than the limit of ${limit / MEBIBYTE} MiB.`;
    throw new InputError('document-too-large', reason, 'Split it, or have it read by line.');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    try {
      for (let piece = await this.next(); piece; piece = await this.next()) yield piece;
    } finally {
      this.close();
    }
  }

  /** Not awaited, since a quiet pipe may never answer. */
  close(): void {
    this.iterator.return?.().catch(() => undefined);
  }

  private joinAhead(): Buffer {
    if (this.ahead.length !== 1) this.ahead = [Buffer.concat(this.ahead)];
    return this.ahead[0];
  }

  private pull(): Promise<void> {
    return (this.pulling ??= this.pullOnce());
  }

  private async pullOnce(): Promise<void> {
    try {
      const next = await this.iterator.next();
      if (next.done) {
        this.isDone = true;
      } else {
        if (this.aheadLength === 0) this.ahead = [];
        this.ahead.push(next.value);
        this.aheadLength += next.value.length;
      }
    } catch (error) {
      this.isDone = true;
      this.failure = { error };
    }
    this.pulling = undefined;
  }
}

function holdsLineBreak(bytes: Buffer): boolean {
  return bytes.includes(0x0a) || bytes.includes(0x0d);
}

function arrivesSoon(arrival: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MILLIS, false);
    void arrival.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
