import type { RejectedRow, Row, RowSink, Shape } from '@drover/engine';
import { FixedText, JsonBuilder } from '@drover/formats/json/json-builder';
import { textOf, typeNameOf } from '@drover/values';

import { type ShownRejection, showRejection } from './shown-rejection';

const COMMA = 0x2c;

export interface PreviewLimits {
  readonly rows: number;
  readonly rejections: number;
}

interface PreviewColumn {
  /** The name as a JSON key, with its colon. */
  readonly key: FixedText;
  type: string;
}

type Plan = { readonly column: PreviewColumn; readonly slot: number }[];

/** Collects the first rows of a run in the form of an execute response: every cell as text. */
export class Preview implements RowSink {
  count = 0;
  readonly rejections: ShownRejection[] = [];
  // Rows go straight to JSON text: objects would be built only to be taken apart again.
  private readonly values = new JsonBuilder();
  private readonly columns = new Map<string, PreviewColumn>();
  private readonly plans = new WeakMap<Shape, Plan>();

  constructor(private readonly limits: PreviewLimits) {}

  /** Every column name, in order of first appearance. */
  get headers(): string[] {
    return [...this.columns.keys()];
  }

  /** Each column's type is that of its last value, and `NULL` when it had none. */
  get types(): Record<string, string> {
    return Object.fromEntries(Array.from(this.columns, ([name, { type }]) => [name, type]));
  }

  /** A JSON array in UTF-8, with an object for each row. Null cells are left out. */
  takeValues(): Uint8Array {
    this.values.addText(this.count === 0 ? '[]' : ']');
    return this.values.take();
  }

  write(row: Row): undefined {
    if (this.count >= this.limits.rows) return;

    const { values } = this;
    values.addText(this.count++ === 0 ? '[{' : ',{');
    const rowStart = values.length;
    for (const { column, slot } of this.plans.get(row.shape) ?? this.plan(row.shape)) {
      const memberStart = values.length;
      if (memberStart > rowStart) values.addByte(COMMA);
      values.addFixed(column.key);
      const type = this.addCell(row, slot);
      if (type === undefined) values.length = memberStart;
      else column.type = type;
    }
    values.addText('}');
  }

  reject(rejected: RejectedRow): void {
    if (this.rejections.length >= this.limits.rejections) return;
    this.rejections.push(showRejection(rejected, textOf));
  }

  /** Returns the cell's type. For a null it adds nothing, and returns nothing. */
  private addCell(row: Row, slot: number): string | undefined {
    if (this.values.tryAddRawText(row, slot)) return 'String';
    const value = row.valueIn(slot);
    if (value === null) return undefined;
    this.values.addText(JSON.stringify(textOf(value)));
    return typeNameOf(value);
  }

  private plan(shape: Shape): Plan {
    const plan = shape.shownColumns.map(({ name, slot }) => {
      const column = this.columns.get(name) ?? {
        key: new FixedText(`${JSON.stringify(name)}:`),
        type: 'NULL',
      };
      this.columns.set(name, column);
      return { column, slot };
    });
    this.plans.set(shape, plan);
    return plan;
  }
}
