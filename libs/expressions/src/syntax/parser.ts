import type { NodeOf } from './tree';
import { TokenReader } from './token-reader';
import type { Token } from './tokens';

/** The tokens, and what is in force at the present one. */
export class Parser extends TokenReader {
  isInLoop = false;
  /** Whether a `:` may end the present operand, as in `c ? a : b` and `{a: b}`. */
  awaitsColon = false;
  private slots = new Map<string, number>();
  private slotCount = 0;

  /** The local of that name if one is declared by now, and otherwise a name to look up in the row. */
  reference({ text: name, span }: Token): NodeOf<'name' | 'local'> {
    const slot = this.slots.get(name);
    return slot === undefined ? { type: 'name', name, span } : { type: 'local', name, slot, span };
  }

  declare({ text: name, span }: Token): NodeOf<'local'> {
    const slot = this.slots.get(name) ?? this.slotCount++;
    this.slots.set(name, slot);
    return { type: 'local', name, slot, span };
  }

  inFunction<Result>(read: () => Result): Result {
    const { slots, isInLoop } = this;
    this.slots = new Map(slots);
    this.isInLoop = false;
    const result = read();
    this.slots = slots;
    this.isInLoop = isInLoop;
    return result;
  }

  inLoop<Result>(read: () => Result): Result {
    const { isInLoop } = this;
    this.isInLoop = true;
    const result = read();
    this.isInLoop = isInLoop;
    return result;
  }
}
