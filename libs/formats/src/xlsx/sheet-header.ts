import { columnLetters, type SheetRow } from './sheet-reader';

/** Gives each column of a sheet a name of its own, so that no cell hides another. */
export class SheetHeader {
  /** The first repeated name and what it became, if any was repeated. */
  repeat: { readonly name: string; readonly renamed: string } | undefined = undefined;
  private readonly names: string[] = [];
  private readonly taken: Set<string>;

  /** Columns that `header` leaves blank go by their letters. */
  constructor(header: SheetRow, reserved: readonly string[]) {
    const used = new Set(reserved);
    this.taken = new Set([...reserved, ...header.filter((name) => name !== undefined)]);
    header.forEach((name, index) => {
      if (!name?.trim()) return;
      this.names[index] = used.has(name) ? this.claim(name) : name;
      if (used.has(name)) this.repeat ??= { name, renamed: this.names[index] };
      used.add(name);
    });
  }

  nameOf(index: number): string {
    return (this.names[index] ??= this.claim(columnLetters(index)));
  }

  private claim(wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.taken.has(name); suffix++) name = `${wanted}_${suffix}`;
    this.taken.add(name);
    return name;
  }
}
