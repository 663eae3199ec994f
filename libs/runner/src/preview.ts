import type { RejectedRow, Row, RowSink, Shape } from '@drover/engine';
import { textOf, typeNameOf, type Value } from '@drover/values';

/** A rejected row with its cells as text. */
export interface ShownRejection extends Omit<RejectedRow, 'row'> {
  readonly row: Record<string, string | null>;
}

export interface PreviewLimits {
  readonly rows: number;
  readonly rejections: number;
}

interface PreviewColumn {
  /** The name as a JSON key, with its colon. */
  readonly key: string;
  type: string;
}

type Plan = { readonly column: PreviewColumn; readonly slot: number }[];

/** Collects the first rows of a run in the form of an execute response: every cell as text. */
export class Preview implements RowSink {
  readonly rejections: ShownRejection[] = [];
  // Rows go straight to JSON text: objects would be built only to be taken apart again.
  private readonly rows: string[] = [];
  private readonly columns = new Map<string, PreviewColumn>();
  private readonly plans = new WeakMap<Shape, Plan>();

  constructor(private readonly limits: PreviewLimits) {}

  get count(): number {
    return this.rows.length;
  }

  /** Every column name, in order of first appearance. */
  get headers(): string[] {
    return [...this.columns.keys()];
  }

  /** Each column's type is that of its last value, and `NULL` when it had none. */
  get types(): Record<string, string> {
    return Object.fromEntries(Array.from(this.columns, ([name, { type }]) => [name, type]));
  }

  /** A JSON array with an object for each row. Null cells are left out. */
  get valuesJson(): string {
    return `[${this.rows.join(',')}]`;
  }

  write(row: Row): undefined {
    if (this.rows.length >= this.limits.rows) return;

    let members = '';
    for (const { column, slot } of this.plans.get(row.shape) ?? this.plan(row.shape)) {
      const value = row.valueIn(slot);
      if (value === null) continue;
      column.type = typeof value === 'string' ? 'String' : typeNameOf(value);
      members += (members === '' ? '' : ',') + column.key + JSON.stringify(textOf(value));
    }
    this.rows.push(`{${members}}`);
  }

  reject(rejected: RejectedRow): void {
    if (this.rejections.length >= this.limits.rejections) return;
    this.rejections.push({ ...rejected, row: Object.fromEntries(rejected.row.map(showCell)) });
  }

  private plan(shape: Shape): Plan {
    const plan = shape.shownColumns.map(({ name, slot }) => {
      const column = this.columns.get(name) ?? { key: `${JSON.stringify(name)}:`, type: 'NULL' };
      this.columns.set(name, column);
      return { column, slot };
    });
    this.plans.set(shape, plan);
    return plan;
  }
}

function showCell([name, value]: readonly [string, Value]): [string, string | null] {
  return [name, value === null ? null : textOf(value)];
}
