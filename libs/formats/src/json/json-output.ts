import { Rejection, type Row, type Shape } from '@drover/engine';
import { toJson, writeJson } from '@drover/values';

import { ColumnLayout } from '../output/column-layout';
import type { Destination } from '../output/destination';
import type { OutputFormat, Piece, PieceWriter, RowEncoder } from '../output/output-format';
import { FixedText, JsonBuilder } from './json-builder';

interface Member {
  /** The comma before it, if any, and its name with the colon. */
  readonly lead: FixedText | string;
  readonly slot: number;
}

/** Writes each row as an object of its own columns, with numbers, booleans and nulls as such. */
class JsonEncoder implements RowEncoder {
  private readonly output = new JsonBuilder();
  /** Undefined for a shape that has come only once: most such never come again. */
  private readonly members = new WeakMap<Shape, Member[] | undefined>();
  private rowCount = 0;

  constructor(
    private readonly beforeRow: string,
    private readonly afterRow: string,
    /** Only when the columns were named. */
    private readonly layout: ColumnLayout | undefined,
  ) {}

  write(row: Row): undefined {
    this.rowCount++;
    this.output.addText(this.beforeRow);
    for (const { lead, slot } of this.members.get(row.shape) ?? this.plan(row.shape)) {
      if (typeof lead === 'string') this.output.addText(lead);
      else this.output.addFixed(lead);
      if (slot < 0) this.output.addText('null');
      else if (!this.output.tryAddRawText(row, slot))
        this.output.addText(writeJson(toJson(row.valueIn(slot))));
    }
    this.output.addText(this.afterRow);
  }

  take(): Piece {
    const { rowCount } = this;
    this.rowCount = 0;
    return { rowCount, bytes: this.output.take(), columns: [], isRagged: false };
  }

  private plan(shape: Shape): Member[] {
    const slots = this.layout?.planFor(shape);
    const columns =
      this.layout && slots && !(slots instanceof Rejection)
        ? this.layout.columns.map((name, position) => ({ name, slot: slots[position] }))
        : shape.shownColumns;
    const isRepeat = this.members.has(shape);
    const members = columns.map(({ name, slot }, position) => {
      const lead = `${position > 0 ? ',' : ''}${JSON.stringify(name)}:`;
      return { lead: isRepeat ? new FixedText(lead) : lead, slot };
    });
    this.members.set(shape, isRepeat ? members : undefined);
    return members;
  }
}

export const jsonl: OutputFormat = {
  hasLeadingHeader: false,
  createEncoder: (options, warn) =>
    new JsonEncoder('{', '}\n', options.columns && new ColumnLayout(options, warn)),
  createWriter: (destination) => ({
    write: (piece) => destination.write(piece.bytes, true),
    end: () => Promise.resolve(),
  }),
};

export const json: OutputFormat = {
  hasLeadingHeader: false,
  createEncoder: (options, warn) =>
    new JsonEncoder(',\n{', '}', options.columns && new ColumnLayout(options, warn)),
  createWriter: arrayWriter,
};

/** Every row starts with a comma, so the first one's gives way to the opening bracket. */
function arrayWriter(destination: Destination): PieceWriter {
  let isOpen = false;
  return {
    async write({ bytes, rowCount }) {
      if (rowCount === 0) return;
      if (!isOpen) await destination.write('[');
      await destination.write(isOpen ? bytes : bytes.subarray(1), true);
      isOpen = true;
    },
    end: () => destination.write(isOpen ? '\n]\n' : '[]\n'),
  };
}
