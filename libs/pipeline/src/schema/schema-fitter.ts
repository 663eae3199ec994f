import {
  addWarning,
  emptyTally,
  RawForm,
  type Row,
  Shape,
  type ShapeColumn,
  SPAN_SIZE,
  type Tally,
} from '@drover/engine';
import { didYouMean } from '@drover/language';
import { caseKey } from '@drover/values';
import type { Warn } from '@drover/values/convert';

import { type CellConverter, cellConverter } from './cell-converter';
import { fieldNames, type Schema } from './schema';

const LAST_TEXT_FORM = RawForm.doubledQuotes;
/** Past this many names, the dropped columns share one warning. */
const MOST_NAMED_COLUMNS = 50;

interface Cell {
  readonly slot: number;
  readonly convert: CellConverter;
}

/** How rows of one shape become records. */
interface Fit {
  readonly shape: Shape;
  readonly absentSlots: readonly number[];
  readonly texts: readonly Cell[];
  /** Those of `texts`, which most rows need nothing else of. */
  readonly textSlots: readonly number[];
  readonly others: readonly Cell[];
  readonly dropped: readonly string[];
  /** The fields that no column fills, for which a dropped one may have been meant. */
  readonly unfilled: readonly string[];
  /** The rows that have lost those columns since the last tally. */
  untold: number;
}

/** Makes rows into records of a schema: other columns are dropped, absent ones null, values converted. */
export class SchemaFitter {
  private readonly converters: CellConverter[];
  private readonly fits = new WeakMap<Shape, Fit>();
  private readonly dropping = new Set<Fit>();
  private readonly namedColumns = new Set<string>();
  private tally = emptyTally();
  private lastShape: Shape | undefined;
  private lastFit: Fit | undefined;

  constructor(
    private readonly schema: Schema,
    warn: Warn,
  ) {
    this.converters = schema.fields.map((field) => cellConverter(field, warn));
  }

  /** Throws a `ValueError` that names the field. Text that is still bytes stays so. */
  fit(row: Row): void {
    const fit = (row.shape === this.lastShape && this.lastFit) || this.fitFor(row.shape);
    const { cells, spans } = row;
    const { textSlots } = fit;
    if (fit.absentSlots.length > 0) for (const slot of fit.absentSlots) cells[slot] = null;
    for (let index = 0; index < textSlots.length; index++) {
      const slot = textSlots[index];
      const cell = cells[slot];
      if (
        cell === undefined ? spans[slot * SPAN_SIZE] > LAST_TEXT_FORM : typeof cell !== 'string'
      ) {
        fit.texts[index].convert(row, slot);
      }
    }
    for (let index = 0; index < fit.others.length; index++) {
      const { slot, convert } = fit.others[index];
      convert(row, slot);
    }
    if (fit.dropped.length > 0 && fit.untold++ === 0) this.dropping.add(fit);
    row.shape = fit.shape;
  }

  /** Since the last call: the columns that were dropped, and which fields rows had. */
  takeTally(): Tally {
    const { tally } = this;
    for (const fit of this.dropping) {
      for (const name of fit.dropped) this.warnOfDrop(name, fit);
      fit.untold = 0;
    }
    this.dropping.clear();
    this.tally = emptyTally();
    return tally;
  }

  private fitFor(shape: Shape): Fit {
    const fit = this.fits.get(shape) ?? this.plan(shape);
    this.fits.set(shape, fit);
    this.lastShape = shape;
    return (this.lastFit = fit);
  }

  private plan(shape: Shape): Fit {
    const { fields } = this.schema;
    const unused = new Map(shape.shownColumns.map((column) => [column.name, column]));
    const take = (column: ShapeColumn | undefined): ShapeColumn | undefined =>
      column && unused.delete(column.name) ? column : undefined;
    const exact = fields.map(({ name }) => take(unused.get(name)));
    // A recipe ignores letter case, so its schema does too where no name is exact.
    const byKey = new Map(
      [...unused.values()].reverse().map((column) => [caseKey(column.name), column]),
    );
    const found = fields.map(
      ({ name }, position) => exact[position] ?? take(byKey.get(caseKey(name))),
    );

    const absentSlots: number[] = [];
    const columns = fields.map(({ name }, position) => {
      this.noteField(name, found[position] !== undefined, shape);
      const slot = found[position]?.slot ?? shape.freeSlot + absentSlots.length;
      if (!found[position]) absentSlots.push(slot);
      return { name, slot };
    });
    const cells = columns.map(({ slot }, position) => ({
      slot,
      convert: this.converters[position],
    }));
    const isText = (position: number): boolean => fields[position].type.kind === 'string';
    const texts = cells.filter((_cell, position) => isText(position));
    return {
      shape: new Shape(columns, shape.freeSlot + absentSlots.length),
      absentSlots,
      texts,
      textSlots: texts.map(({ slot }) => slot),
      others: cells.filter((_cell, position) => !isText(position)),
      dropped: [...unused.keys()],
      unfilled: fieldNames(this.schema).filter((_name, position) => !found[position]),
      untold: 0,
    };
  }

  private noteField(name: string, isPresent: boolean, shape: Shape): void {
    const { namedColumns } = this.tally;
    const key = `field ${name}`;
    if (isPresent) namedColumns.set(key, null);
    if (namedColumns.has(key)) return;
    const message = `No row had a column for the field '${name}', which is null throughout.`;
    namedColumns.set(key, {
      code: 'unfilled-field',
      message,
      hint: didYouMean(name, shape.names),
      count: 0,
    });
  }

  private warnOfDrop(name: string, { untold: count, unfilled }: Fit): void {
    const { namedColumns } = this;
    if (namedColumns.size < MOST_NAMED_COLUMNS) namedColumns.add(name);
    const isNamed = namedColumns.has(name);
    const subject = isNamed ? `The column '${name}' is` : `More columns, such as '${name}', are`;
    addWarning(this.tally, {
      code: isNamed ? `dropped-column:${name}` : 'dropped-column',
      message: `${subject} not in the schema, and ${isNamed ? 'was' : 'were'} dropped.`,
      hint: isNamed ? didYouMean(name, unfilled) : undefined,
      count,
    });
  }
}
