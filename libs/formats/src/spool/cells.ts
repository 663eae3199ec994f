import type {
  Decimal,
  Double,
  Float,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Timestamp,
} from '@drover/values';

/** A list, a map, a record or parsed JSON, as the text of its JSON. */
export class JsonText {
  readonly kind = 'json';

  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** A value as a typed format sees it. */
export type Cell =
  | string
  | boolean
  | number
  | bigint
  | Buffer
  | Float
  | Double
  | Decimal
  | LocalDate
  | LocalTime
  | LocalDateTime
  | Timestamp
  | JsonText;

/** By position in the output. A row has nothing where it is null or lacks the column. */
export type CellRow = readonly (Cell | undefined)[];

/** The byte before each spooled cell, which says what follows. */
export const Tag = {
  endOfRow: 0,
  null: 1,
  string: 2,
  true: 3,
  false: 4,
  int: 5,
  long: 6,
  float: 7,
  double: 8,
  decimal: 9,
  bytes: 10,
  json: 11,
  date: 12,
  time: 13,
  datetime: 14,
  timestamp: 15,
} as const;

/** The text that CSV would hold. */
export function cellText(cell: Cell): string {
  return cell instanceof Uint8Array ? cell.toString('base64') : String(cell);
}

/** Whether a format without zones loses nothing of the timestamp. */
export function isInUtc({ zone }: Timestamp): boolean {
  return /^(?:Z|(?:Etc\/)?(?:UTC?|GMT))$/.test(zone.id);
}
