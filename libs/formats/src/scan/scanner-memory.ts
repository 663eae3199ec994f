import { readFileSync } from 'node:fs';

/** What a scanner returns for input that it leaves to the general code. */
export const DECLINED = -1;

/** The usual size of a window, which stays in a core's cache. A longer row gets a longer one. */
const USUAL_WINDOW_BYTES = 16 * 1024;

type Constant =
  'WINDOW_BYTES' | 'MOST_CELLS' | 'CELLS' | 'LAYOUT' | 'SLOTS' | 'TEXTS' | 'TEXTS_END' | 'OUTPUT';

/** The exports of `assembly/index.ts`, where each is described. */
export interface Compiled extends Readonly<Record<Constant, { readonly value: number }>> {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly cutLines: (end: number, base: number, firstLine: number, delimiter: number) => number;
  readonly nextLineStart: () => number;
  readonly splitRecord: (start: number, end: number, base: number, delimiter: number) => number;
  readonly splitObject: (start: number, end: number, base: number, depth: number) => number;
  readonly layoutLength: () => number;
  readonly layoutVersion: () => number;
  readonly writeRecord: (
    output: number,
    width: number,
    base: number,
    windowEnd: number,
    delimiter: number,
    quotesEmptyText: boolean,
  ) => number;
}

// Only the browser's type library declares WebAssembly.
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: Compiled };
};

/** The compiled scanners, and the window of input that their memory holds. */
export class ScannerMemory {
  readonly bytes: Buffer;
  readonly words: Int32Array;
  source: Buffer | undefined = undefined;
  windowStart = 0;
  windowEnd = 0;
  private cellsView: Int32Array = new Int32Array(0);

  constructor(readonly compiled: Compiled) {
    this.bytes = Buffer.from(compiled.memory.buffer);
    this.words = new Int32Array(compiled.memory.buffer);
  }

  /** Makes the window hold that part of the source. Returns false if it is too long. */
  cover(source: Buffer, start: number, end: number): boolean {
    const isCovered = source === this.source && start >= this.windowStart && end <= this.windowEnd;
    return isCovered || this.moveWindow(source, start, end);
  }

  moveWindow(source: Buffer, start: number, end: number): boolean {
    if (end - start > this.compiled.WINDOW_BYTES.value) return false;
    this.source = source;
    this.windowStart = start;
    this.windowEnd = Math.min(source.length, Math.max(end, start + USUAL_WINDOW_BYTES));
    this.bytes.set(source.subarray(start, this.windowEnd));
    return true;
  }

  /** The three numbers of each of the first cells that a scanner noted. */
  cells(count: number): Int32Array {
    if (this.cellsView.length !== count * 3) {
      this.cellsView = new Int32Array(this.bytes.buffer, this.compiled.CELLS.value, count * 3);
    }
    return this.cellsView;
  }
}

let loaded: { readonly memory?: ScannerMemory } | undefined;

/**
 * This thread's scanners. There are none where WebAssembly cannot run, as without SIMD or under a
 * limit on address space; the general code then does everything.
 */
export function loadScanners(): ScannerMemory | undefined {
  loaded ??= instantiate(readFileSync(require.resolve('./scanners.wasm')));
  return loaded.memory;
}

function instantiate(code: Uint8Array): NonNullable<typeof loaded> {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
    // V8 looks a name up in the original on every call, and once in a plain copy.
    return { memory: new ScannerMemory({ ...exports }) };
  } catch {
    return {};
  }
}
