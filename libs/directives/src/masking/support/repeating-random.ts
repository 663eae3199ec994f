const MULTIPLIER = 0x5deece66dn;
const INCREMENT = 0xbn;
const DRAW_RANGE = 2 ** 31;

/** The numbers of Java's `new Random(0)`. They are remembered, so that starting again is free. */
export class RepeatingRandom {
  private readonly draws: number[] = [];
  private state = MULTIPLIER;
  private position = 0;

  restart(): void {
    this.position = 0;
  }

  /** As Java's `nextInt`, for a bound that is not a power of two. */
  nextInt(bound: number): number {
    const fairRange = DRAW_RANGE - (DRAW_RANGE % bound);
    let draw = this.nextDraw();
    while (draw >= fairRange) draw = this.nextDraw();
    return draw % bound;
  }

  private nextDraw(): number {
    if (this.position === this.draws.length) {
      this.state = BigInt.asUintN(48, this.state * MULTIPLIER + INCREMENT);
      this.draws.push(Number(this.state >> 17n));
    }
    return this.draws[this.position++];
  }
}
