import { type ByteSpan, RawForm, type Reshape, type Row } from '@drover/engine';

import { type Member, MemberLayouts } from './member-layouts';
import {
  CLOSE_BRACE,
  COLON,
  COMMA,
  END,
  MOST_LEVELS,
  OPEN_BRACE,
  QUOTE,
  ValueScanner,
} from './value-scanner';

const TEXT = RawForm.text;

/**
 * The fast JSON reader: notes where each member of an object lies in the chunk, and decodes none.
 * It takes one strictly well-formed object without repeated keys, and declines anything else.
 */
export class MemberStager {
  private readonly scanner = new ValueScanner();
  private readonly layouts = new MemberLayouts();
  private count = 0;

  constructor(
    /** Members are named `<prefix>_<key>`. */
    private readonly prefix: string,
    /** How many levels of objects become columns; at least 1. */
    private readonly depth: number,
  ) {}

  /** Stages the members on the row, and returns the change that names them. */
  stage(row: Row, span: ByteSpan): Reshape | undefined {
    const { scanner } = this;
    scanner.begin(row.chunk, span);
    this.count = 0;
    if (scanner.peek() !== OPEN_BRACE) return undefined;

    const last = this.stageObject(row, this.layouts.first(), this.prefix, 1);
    return (scanner.peek() === END ? last?.columns : undefined) ?? undefined;
  }

  /** From an opening brace. Returns the last member, of this object or of one inside it. */
  private stageObject(row: Row, before: Member, prefix: string, level: number): Member | undefined {
    const { scanner, layouts } = this;
    let member: Member | undefined = before;
    scanner.position++;
    if (scanner.take(CLOSE_BRACE)) return member;

    do {
      if (scanner.peek() !== QUOTE) return undefined;
      const keyStart = scanner.position + 1;
      if (scanner.skipString() !== TEXT) return undefined;
      const keyEnd = scanner.position - 1;
      if (!scanner.take(COLON)) return undefined;

      const first = scanner.peek();
      const isUnpacked = first === OPEN_BRACE && level < this.depth;
      member = layouts.next(member, prefix, row.chunk, keyStart, keyEnd, isUnpacked);
      if (isUnpacked) {
        member =
          level < MOST_LEVELS ? this.stageObject(row, member, member.name, level + 1) : undefined;
        if (!member) return undefined;
        continue;
      }

      const start = scanner.position;
      const form = first === QUOTE ? scanner.skipString() : scanner.skipValue(level);
      if (form === undefined) return undefined;
      const quotes = form === TEXT ? 1 : 0;
      row.stageRaw(this.count++, form, start + quotes, scanner.position - quotes);
    } while (scanner.take(COMMA));
    return scanner.take(CLOSE_BRACE) ? member : undefined;
  }
}
