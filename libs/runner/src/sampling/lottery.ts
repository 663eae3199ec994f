const TICKETS = 2 ** 32;

interface Entry<Item> {
  readonly index: number;
  readonly ticket: number;
  readonly item: Item;
}

/**
 * Chooses among any number of items, in memory for twice `places` of them. Each item gets a ticket
 * that depends only on the seed and on its position, and the lowest tickets win.
 */
export class Lottery<Item> {
  /** How many items have drawn. */
  count = 0;
  private entries: Entry<Item>[] = [];
  private ticket = 0;
  /** No ticket from this one up can win any more. */
  private bar: number;
  private hasTurnedAway = false;
  private readonly innerSalt: number;
  private readonly outerSalt: number;

  constructor(
    private readonly places: number,
    seed: number,
    private readonly chance = 1,
  ) {
    this.bar = chance * TICKETS;
    this.innerSalt = scramble((seed % TICKETS) + 1);
    this.outerSalt = scramble(Math.floor(seed / TICKETS) - this.innerSalt);
  }

  /** Whether more items than `places` had the luck that `chance` asks for. */
  get isOversubscribed(): boolean {
    return this.hasTurnedAway || this.entries.length > this.places;
  }

  /** Draws for the next item. Only if it may win need the caller make the item, and `enter` it. */
  draw(): boolean {
    this.ticket = scramble(scramble(this.count++ ^ this.innerSalt) + this.outerSalt) >>> 0;
    return this.ticket < this.bar;
  }

  enter(item: Item): void {
    this.entries.push({ index: this.count, ticket: this.ticket, item });
    if (this.entries.length > 2 * this.places) this.dropLosers();
  }

  /** In their first order. `chance` can still be lowered, now that the count is known. */
  winners(chance = this.chance): Item[] {
    this.dropLosers();
    return this.entries
      .filter(({ ticket }) => ticket < chance * TICKETS)
      .sort((first, second) => first.index - second.index)
      .map(({ item }) => item);
  }

  private dropLosers(): void {
    if (this.entries.length <= this.places) return;
    this.entries.sort((first, second) => first.ticket - second.ticket);
    this.bar = this.entries[this.places].ticket;
    this.entries.length = this.places;
    this.hasTurnedAway = true;
  }
}

/** Spreads each bit over all 32, with MurmurHash3's constants. No two inputs give one output. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
