import {
  fitsInt,
  fitsLong,
  type LocalDateTime,
  type LocalTime,
  type Timestamp,
} from '@drover/values';

import { type Cell, isInUtc } from '../spool/cells';
import { NANOS_IN, nanosOf } from './time-units';

type BoxedCell = Extract<Cell, { kind: string }>;

export type CellKind = 'string' | 'boolean' | 'int' | 'long' | 'bytes' | BoxedCell['kind'];

/** What has to be known of all values of a column before its type can be chosen. */
export class ColumnSurvey {
  readonly kinds = new Set<CellKind>();
  /** It is not among `kinds`: `set-type` leaves it in a column of any type, for a missing value. */
  hasEmptyText = false;
  /** The most digits before and after the point, among decimals. */
  wholeDigits = 0;
  scale = 0;
  /** The integer that is farthest from zero, without its sign. */
  largestInteger: number | bigint = 0;
  /** Each of these is the first value of its sort. */
  tooLongForDouble: Cell | undefined;
  finerThanMicros: Cell | undefined;
  tooFarForNanos: Cell | undefined;
  tooFar: Cell | undefined;
  zoned: Cell | undefined;
  private lastKind: CellKind | undefined;

  add(cell: Cell): void {
    if (cell === '') this.hasEmptyText = true;
    else if (typeof cell === 'string') this.addKind('string');
    else if (typeof cell === 'boolean') this.addKind('boolean');
    else if (typeof cell !== 'object') this.addInteger(cell);
    else if (cell instanceof Uint8Array) this.addKind('bytes');
    else this.addBoxed(cell);
  }

  private addBoxed(cell: BoxedCell): void {
    this.addKind(cell.kind);
    if (cell.kind === 'decimal') {
      const scale = cell.value.scale();
      this.scale = Math.max(this.scale, scale);
      this.wholeDigits = Math.max(this.wholeDigits, cell.value.precision() - scale);
    } else if (cell.kind === 'date') {
      if (!fitsInt(cell.epochDay)) this.tooFar ??= cell;
    } else if (cell.kind === 'time' || cell.kind === 'datetime' || cell.kind === 'timestamp') {
      this.addMoment(cell);
    }
  }

  private addKind(kind: CellKind): void {
    if (kind !== this.lastKind) this.kinds.add((this.lastKind = kind));
  }

  private addInteger(integer: number | bigint): void {
    this.addKind(typeof integer === 'number' ? 'int' : 'long');
    const size = integer < 0 ? -integer : integer;
    if (size > this.largestInteger) this.largestInteger = size;
    if (size > Number.MAX_SAFE_INTEGER) this.tooLongForDouble ??= integer;
  }

  private addMoment(moment: LocalTime | LocalDateTime | Timestamp): void {
    const nanos = nanosOf(moment);
    if (nanos % NANOS_IN.MICROS !== 0n) this.finerThanMicros ??= moment;
    if (!fitsLong(nanos)) this.tooFarForNanos ??= moment;
    if (!fitsLong(nanos / NANOS_IN.MICROS)) this.tooFar ??= moment;
    if (moment.kind === 'timestamp' && !isInUtc(moment)) this.zoned ??= moment;
  }
}
