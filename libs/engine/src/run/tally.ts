/** Every row is accounted for: read + added = written + filtered + rejected. */
export interface RowCounts {
  read: number;
  /** The extra rows that steps made by turning one row into several. */
  added: number;
  written: number;
  filtered: number;
  rejected: number;
  /** Headers, titles and blank lines: parts of the input that held no row, and are not in `read`. */
  skipped: number;
}

/** One kind of warning from one step, with its first example. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** How often it happened; 0 for what is said once of the whole run. */
  readonly count: number;
  /** Absent when the warning is about reading or writing. */
  readonly step?: number;
  readonly directive?: string;
  readonly file?: string;
  readonly line?: number;
}

type WarningSource = Pick<Warning, 'code' | 'step' | 'file'>;

/** What a run has counted. It is plain data, so that threads can send theirs to be added up. */
export interface Tally {
  readonly rows: RowCounts;
  readonly warnings: Map<string, Warning>;
  readonly counters: Map<string, number>;
  /** By step and name: null once a row had the column, and until then the warning to give. */
  readonly namedColumns: Map<string, Warning | null>;
}

export interface Report {
  readonly rows: RowCounts;
  readonly warnings: Warning[];
  readonly counters: ReadonlyMap<string, number>;
}

export function emptyTally(): Tally {
  return {
    rows: { read: 0, added: 0, written: 0, filtered: 0, rejected: 0, skipped: 0 },
    warnings: new Map(),
    counters: new Map(),
    namedColumns: new Map(),
  };
}

/** A step's warnings are counted together over all files; those about a file stay apart. */
function warningKey({ code, step, file }: WarningSource): string {
  return step === undefined ? `${code} in ${file ?? ''}` : `${code} at ${step}`;
}

export function addWarning(tally: Tally, warning: Warning): void {
  const key = warningKey(warning);
  const first = tally.warnings.get(key);
  tally.warnings.set(key, first ? { ...first, count: first.count + warning.count } : warning);
}

/** Adds the tally of later rows to that of earlier ones. */
export function addTally(total: Tally, later: Tally): void {
  for (const name of Object.keys(total.rows) as (keyof RowCounts)[]) {
    total.rows[name] += later.rows[name];
  }
  for (const warning of later.warnings.values()) addWarning(total, warning);
  for (const [name, count] of later.counters) {
    total.counters.set(name, (total.counters.get(name) ?? 0) + count);
  }
  for (const [key, warning] of later.namedColumns) {
    if (warning === null || !total.namedColumns.has(key)) total.namedColumns.set(key, warning);
  }
}

export function reportOf({ rows, warnings, counters, namedColumns }: Tally): Report {
  const neverFound = [...namedColumns.values()].filter((warning) => warning !== null);
  const inStepOrder = [...warnings.values(), ...neverFound].sort(
    (first, second) => (first.step ?? 0) - (second.step ?? 0),
  );
  return { rows, warnings: inStepOrder, counters };
}
