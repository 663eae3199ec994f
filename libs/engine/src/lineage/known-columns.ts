import { caseKey } from '@drover/values';

/** Where a value comes from: columns of the input, and the steps that had a hand in it. */
export interface Origin {
  readonly inputs: readonly string[];
  readonly steps: readonly number[];
}

export interface KnownColumn {
  name: string;
  origin: Origin;
  /** The step that added it; 0 for a column of the input. */
  readonly addedBy: number;
}

/** Columns that may exist but that cannot be named without data. */
export interface UnknownColumns {
  readonly prefix: string;
  /** Absent for columns of the input that still have their own names. */
  readonly origin?: Origin;
  readonly addedBy: number;
  /** The keys of names that have been taken from here, and so cannot be found here again. */
  readonly taken: Set<string>;
}

/** Stands for input columns that cannot be named. */
export const ANY_INPUT: Origin = { inputs: ['*'], steps: [] };

export function joinOrigins(origins: readonly Origin[], step?: number): Origin {
  const steps = origins.flatMap((origin) => origin.steps).concat(step ?? []);
  return {
    inputs: [...new Set(origins.flatMap((origin) => origin.inputs))],
    steps: [...new Set(steps)].sort((first, second) => first - second),
  };
}

/** What can be said of a row's columns at one point in a recipe. */
export class KnownColumns {
  named: KnownColumn[] = [];
  unknown: UnknownColumns[] = [];
  /** The input columns that the recipe has asked for. */
  readonly needed = new Set<string>();

  constructor(inputs: readonly string[] | undefined) {
    if (!inputs) this.unknown.push({ prefix: '', addedBy: 0, taken: new Set() });
    for (const name of inputs ?? []) {
      this.named.push({ name, origin: { inputs: [name], steps: [] }, addedBy: 0 });
    }
  }

  findNamed(name: string): KnownColumn | undefined {
    const key = caseKey(name);
    return this.named.find((column) => caseKey(column.name) === key);
  }

  /** The column of that name, taking it to be one of the unknown columns if it could be. */
  find(name: string): KnownColumn | undefined {
    const column = this.findNamed(name) ?? this.assume(name);
    for (const input of column?.origin.inputs ?? []) this.needed.add(input);
    return column;
  }

  everyOrigin(): Origin[] {
    return [...this.named, ...this.unknown].map(({ origin }) => origin ?? ANY_INPUT);
  }

  private assume(name: string): KnownColumn | undefined {
    const key = caseKey(name);
    const group = this.unknown.findLast(
      ({ prefix, taken }) => key.startsWith(caseKey(prefix)) && !taken.has(key),
    );
    if (!group) return undefined;

    for (const { taken } of this.unknown) taken.add(key);
    const origin = group.origin ?? { inputs: [name], steps: [] };
    const column = { name, origin, addedBy: group.addedBy };
    // It was there before whatever later steps have added.
    const later = this.named.findIndex(({ addedBy }) => addedBy > group.addedBy);
    this.named.splice(later < 0 ? this.named.length : later, 0, column);
    return column;
  }
}
