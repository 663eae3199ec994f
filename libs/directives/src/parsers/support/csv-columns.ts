import { Reshape, type Row, type StepContext } from '@drover/engine';
import { headerNames } from '@drover/formats/csv/header-names';

/** Rows of more widths than this are rare, and are not worth remembering. */
const MOST_REMEMBERED_WIDTHS = 64;

/** Names the fields of CSV records: from the header if there is one, and otherwise by number. */
export class CsvColumns {
  private readonly byWidth = new Map<number, Reshape>();

  constructor(
    private readonly source: string,
    private readonly warn: StepContext['warn'],
    private header?: readonly string[],
  ) {}

  takeHeader(fields: readonly string[]): void {
    const { names, repeat } = headerNames(fields, this.source);
    this.header = names;
    if (repeat) this.warn(repeat.code, () => repeat.message);
  }

  /** Appends the fields that are staged on the row. */
  append(row: Row, width: number): void {
    if (this.header && width !== this.header.length) this.warnOfWidth(width, this.header.length);
    row.reshape(this.byWidth.get(width) ?? this.plan(width));
  }

  private plan(width: number): Reshape {
    if (this.byWidth.size >= MOST_REMEMBERED_WIDTHS) this.byWidth.clear();
    const names = Array.from({ length: width }, (_, index) => this.nameOf(index));
    const appending = Reshape.appending(names);
    this.byWidth.set(width, appending);
    return appending;
  }

  private nameOf(index: number): string {
    return this.header?.at(index) ?? `${this.source}_${index + 1}`;
  }

  private warnOfWidth(width: number, expected: number): void {
    const counts = (): string => `it has ${width} where the header has ${expected}`;
    if (width < expected) {
      this.warn('narrow-row', () => `A row has fewer fields than the header: ${counts()}.`);
      return;
    }
    this.warn(
      'wide-row',
      () =>
        `A row has more fields than the header: ${counts()}. The first extra is '${this.nameOf(expected)}'.`,
      'Look for a delimiter inside a field that is not quoted.',
    );
  }
}
