import { Row } from '@drover/engine';
import { ValueError } from '@drover/values';
import { compileRegex, type JavaRegex } from '@drover/values/regex';

import { MAX_DOCUMENT_BYTES, MEBIBYTE } from '../limits';
import type { RowBatch } from './batch';
import type { ByteStream } from './byte-stream';
import { InputError } from './input-error';

/** A match this near the end of what has come might grow, or be undone, with more text. */
const UNSETTLED_LENGTH = 4096;

/** Cuts UTF-8 as Java's `split` does, but reads no further than `limit` rows need. */
export async function* cutByPattern(
  stream: ByteStream,
  pattern: string,
  { column, limit }: { readonly column: string; readonly limit: number },
): AsyncGenerator<RowBatch> {
  const splitter = new Splitter(compileRegex(pattern), column, limit);
  try {
    for await (const piece of stream) {
      yield { kind: 'rows', rows: splitter.add(piece.toString()) };
      if (splitter.isFull) return;
    }
    yield { kind: 'rows', rows: splitter.cut(true) };
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new InputError('invalid-delimiter', error.message, error.details.hint);
  }
}

class Splitter {
  private text = '';
  private lengthWorthCutting = 0;
  private taken = 0;
  /** Empty pieces count only once a filled one follows them. */
  private heldEmpty = 0;

  constructor(
    private readonly regex: JavaRegex,
    private readonly column: string,
    private readonly limit: number,
  ) {}

  get isFull(): boolean {
    return this.taken >= this.limit;
  }

  add(text: string): Row[] {
    this.text += text;
    return this.text.length > this.lengthWorthCutting ? this.cut(false) : [];
  }

  cut(isFinal: boolean): Row[] {
    const { text } = this;
    const rows: Row[] = [];
    let start = 0;
    for (const match of this.regex.findAll(text)) {
      if (!isFinal && match.end > text.length - UNSETTLED_LENGTH) break;
      if (match.end > 0) this.take(text.slice(start, match.start), rows);
      start = match.end;
    }
    this.text = text.slice(start);
    this.lengthWorthCutting = Math.min(2 * this.text.length, MAX_DOCUMENT_BYTES);

    if (this.text.length > MAX_DOCUMENT_BYTES && !this.isFull) {
      const reason = `No delimiter comes within the limit of ${MAX_DOCUMENT_BYTES / MEBIBYTE} MiB.`;
      throw new InputError('record-too-long', reason, 'Upload it with the right delimiter.');
    }
    if (isFinal) this.take(this.text, rows);
    return rows;
  }

  private take(piece: string, rows: Row[]): void {
    if (piece === '') {
      this.heldEmpty++;
      return;
    }
    for (; this.heldEmpty >= 0 && !this.isFull; this.heldEmpty--) {
      rows.push(Row.of([[this.column, this.heldEmpty > 0 ? '' : piece]], ++this.taken));
    }
    this.heldEmpty = 0;
  }
}
