const INDEX_BITS = 14;
const REGISTERS = 2 ** INDEX_BITS;
const BIAS = 0.7213 / (1 + 1.079 / REGISTERS);

/** HyperLogLog: estimates how many different texts it has seen, typically within 1%, in 16 KiB. */
export class DistinctSketch {
  private readonly registers = new Uint8Array(REGISTERS);

  add(text: string): void {
    // Two hashes, so that the register and the run of zeros do not share their 32 bits.
    let first = 0x811c9dc5;
    let second = text.length;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      first = Math.imul(first ^ unit, 0x01000193);
      second = Math.imul(second ^ unit, 0x5bd1e995);
      second ^= second >>> 15;
    }
    const register = scramble(first) >>> (32 - INDEX_BITS);
    const rank = Math.clz32(scramble(second)) + 1;
    if (rank > this.registers[register]) this.registers[register] = rank;
  }

  estimate(): number {
    let sum = 0;
    let empty = 0;
    for (const rank of this.registers) {
      sum += 2 ** -rank;
      if (rank === 0) empty++;
    }
    const raw = (BIAS * REGISTERS ** 2) / sum;
    // While few registers are in use, their number says more than their ranks.
    const isSparse = raw <= 3 * REGISTERS && empty > 0;
    return Math.round(isSparse ? REGISTERS * Math.log(REGISTERS / empty) : raw);
  }
}

/** Lets every bit of a hash bear on every other. */
function scramble(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
