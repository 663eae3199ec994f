import { readFileSync } from 'node:fs';

/** The most bytes that one search takes. With their positions, they stay in a core's cache. */
export const WINDOW_BYTES = 32 * 1024;

const BLOCK_BYTES = 64;
const INPUT_ADDRESS = BLOCK_BYTES;
const OUTPUT_ADDRESS = INPUT_ADDRESS + WINDOW_BYTES + BLOCK_BYTES;

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly mark: (input: number, end: number, base: number, output: number) => number;
}

// Only the browser's type library declares WebAssembly.
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: Kernel };
};

/** Runs `mark-bytes.wat`. */
export class SimdSearch {
  private readonly memory: Uint8Array;
  private readonly positions: Int32Array;

  private constructor(private readonly kernel: Kernel) {
    this.memory = new Uint8Array(kernel.memory.buffer);
    this.positions = new Int32Array(kernel.memory.buffer, OUTPUT_ADDRESS);
  }

  /** Nothing where WebAssembly cannot run: without SIMD, or under a limit on address space. */
  static load(): SimdSearch | undefined {
    const code = readFileSync(require.resolve('./mark-bytes.wasm'));
    try {
      return new SimdSearch(new WebAssembly.Instance(new WebAssembly.Module(code)).exports);
    } catch {
      return undefined;
    }
  }

  /** The positions of `members`, which are ASCII, counted from `base`. Good until the next search. */
  find(window: Uint8Array, members: readonly number[], base: number): Int32Array {
    const { memory } = this;
    const end = INPUT_ADDRESS + window.length;
    memory.fill(0, 0, INPUT_ADDRESS);
    for (const member of members) memory[member & 15] |= 1 << (member >> 4);
    memory.set(window, INPUT_ADDRESS);
    memory.fill(0xff, end, end + BLOCK_BYTES);

    const outputEnd = this.kernel.mark(INPUT_ADDRESS, end, base, OUTPUT_ADDRESS);
    return this.positions.subarray(0, (outputEnd - OUTPUT_ADDRESS) / Int32Array.BYTES_PER_ELEMENT);
  }
}
