import { type ByteSpan, Reshape, type Row } from '@drover/engine';

import { DECLINED, loadScanners, type ScannerMemory } from '../scan/scanner-memory';

/** Past this much text, all layouts are forgotten, so that endless new keys use no memory. */
const MOST_REMEMBERED_CHARACTERS = 256 * 1024;
const DEEPEST = 0x7fffffff;

/**
 * The fast JSON reader: notes where each member of an object lies in the chunk, and decodes none.
 * It takes one strictly well-formed object without repeated keys, and declines anything else.
 * That includes a number that a double may not hold, which the general parser warns of.
 */
export class MemberStager {
  private readonly memory = loadScanners();
  private readonly depth: number;
  /** Null for a layout that repeats a name, and undefined for one that has come only once. */
  private readonly byLayout = new Map<string, Reshape | null | undefined>();
  private rememberedCharacters = 0;
  private lastVersion: number | undefined = undefined;
  private lastColumns: Reshape | undefined = undefined;

  constructor(
    /** Members are named `<prefix>_<key>`. */
    private readonly prefix: string,
    /** How many levels of objects become columns; at least 1. */
    depth: number,
  ) {
    this.depth = Math.min(depth, DEEPEST);
  }

  /** Stages the members on the row, and returns the change that names them. */
  stage(row: Row, { start, end }: ByteSpan): Reshape | undefined {
    const { memory } = this;
    if (!memory?.cover(row.chunk.bytes, start, end)) return undefined;

    const base = memory.windowStart;
    const count = memory.compiled.splitObject(start - base, end - base, base, this.depth);
    if (count === DECLINED) return undefined;
    row.stageRawCells(memory.cells(count));

    const version = memory.compiled.layoutVersion();
    if (version !== this.lastVersion) {
      this.lastColumns = this.columnsFor(layoutIn(memory)) ?? undefined;
      this.lastVersion = version;
    }
    return this.lastColumns;
  }

  private columnsFor(layout: string): Reshape | null {
    const known = this.byLayout.get(layout);
    if (known !== undefined) return known;

    if (this.rememberedCharacters > MOST_REMEMBERED_CHARACTERS) {
      this.byLayout.clear();
      this.rememberedCharacters = 0;
    }
    const names = namesIn(layout, this.prefix);
    const columns = names ? Reshape.appending(names) : null;
    // Keeping the columns of layouts that never come again would only fill the heap.
    this.byLayout.set(layout, this.byLayout.has(layout) ? columns : undefined);
    this.rememberedCharacters += layout.length;
    return columns;
  }
}

function layoutIn({ bytes, compiled }: ScannerMemory): string {
  const start = compiled.LAYOUT.value;
  return bytes.toString('utf8', start, start + compiled.layoutLength());
}

/** A layout is keys, each followed by a quote and a mark: `=` a value, `{` an object, `}` its end. */
function namesIn(layout: string, outermost: string): string[] | undefined {
  const prefixes = [outermost];
  const names: string[] = [];
  const taken = new Set<string>();
  for (let start = 0; start < layout.length;) {
    const quote = layout.indexOf('"', start);
    const mark = layout[quote + 1];
    const name = `${prefixes[prefixes.length - 1]}_${layout.slice(start, quote)}`;
    start = quote + 2;
    if (mark === '}') {
      prefixes.pop();
      continue;
    }
    if (taken.has(name)) return undefined;
    taken.add(name);
    (mark === '{' ? prefixes : names).push(name);
  }
  return names;
}
