import type { Value } from '@drover/values';

import type { Levels, Page } from './read-pages';

const NO_LEVELS = new Uint8Array(0);
const NO_PAGE: Page = { definitions: NO_LEVELS, repetitions: NO_LEVELS, values: [] };

/** Walks the entries of one stored column. An entry is a value, or a null or empty list above it. */
export class LeafCursor {
  private pages: Iterator<Page, void> | undefined;
  private page = NO_PAGE;
  private entry = 0;
  private value = 0;

  constructor(private readonly openPages: (deepest: Levels) => Iterator<Page, void>) {}

  /** Pages can be unpacked only once the levels of the column's values are known. */
  start(deepest: Levels): void {
    this.pages = this.openPages(deepest);
  }

  get isAtEnd(): boolean {
    while (this.entry === this.page.definitions.length) {
      const next = this.pages?.next().value;
      if (!next) return true;
      this.page = next;
      this.entry = this.value = 0;
    }
    return false;
  }

  /** How many of the optional or repeated fields above the entry are present. */
  get definition(): number {
    this.expectEntry();
    return this.page.definitions[this.entry];
  }

  /** The depth of the list that the entry continues, or 0 if it starts a row. */
  get repetition(): number {
    return this.isAtEnd ? 0 : this.page.repetitions[this.entry];
  }

  skip(): void {
    this.expectEntry();
    this.entry++;
  }

  take(): Value {
    this.skip();
    if (this.value === this.page.values.length) throw new Error('a page lacks values');
    return this.page.values[this.value++];
  }

  private expectEntry(): void {
    if (this.isAtEnd) throw new Error('a column has fewer values than there are rows');
  }
}
