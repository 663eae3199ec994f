import { RawForm, type Row, SPAN_SIZE } from '@drover/engine';
import type { Value } from '@drover/values';
import type { Warn } from '@drover/values/convert';

import { fieldConverter } from './convert';
import type { Converter } from './convert-scalar';
import { type Field, TEMPORAL_KINDS } from './schema';

/** Gives the cell in a slot the type of a field, or throws a `ValueError`. */
export type CellConverter = (row: Row, slot: number) => void;

const [MINUS, ZERO] = [0x2d, 0x30];
/** Any number of this many digits fits the type. */
const SAFE_DIGITS = { int: 9, long: 18 };
/** Their conversions are slow, give no warning, and often meet the same text again. */
const REMEMBERED_KINDS = new Set<string>([...TEMPORAL_KINDS, 'decimal']);
const MOST_REMEMBERED = 50_000;

export function cellConverter(field: Field, warn: Warn): CellConverter {
  const { kind } = field.type;
  const plain = fieldConverter(field, warn);
  const convert = REMEMBERED_KINDS.has(kind) ? remembering(plain) : plain;
  const generally: CellConverter = (row, slot) => {
    row.cells[slot] = convert(row.valueIn(slot));
  };
  if (kind !== 'int' && kind !== 'long') return generally;

  const mostDigits = SAFE_DIGITS[kind];
  return (row, slot) => {
    const number = plainNumberIn(row, slot, mostDigits);
    if (Number.isNaN(number)) generally(row, slot);
    else if (kind === 'int') row.cells[slot] = number | 0;
    // A writer then copies the digits, and no bigint is ever made.
    else row.spans[slot * SPAN_SIZE] = RawForm.long;
  };
}

/** For a cell that is still bytes, and spells a whole number just as it would be printed. Else NaN. */
function plainNumberIn({ cells, spans, chunk }: Row, slot: number, mostDigits: number): number {
  const at = slot * SPAN_SIZE;
  if (cells[slot] !== undefined || spans[at] > RawForm.long) return NaN;
  const { bytes } = chunk;
  const isNegative = bytes[spans[at + 1]] === MINUS;
  const start = spans[at + 1] + (isNegative ? 1 : 0);
  const end = spans[at + 2];
  if (end <= start || end - start > mostDigits) return NaN;
  if (bytes[start] === ZERO && (isNegative || end - start > 1)) return NaN;

  let number = 0;
  for (let index = start; index < end; index++) {
    const digit = bytes[index] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return isNegative ? -number : number;
}

/** It gives up on a field whose texts rarely repeat. */
function remembering(convert: Converter): Converter {
  let known: Map<string, Value> | undefined = new Map();
  let repeats = 0;
  return (value) => {
    if (!known || typeof value !== 'string') return convert(value);
    const found = known.get(value);
    if (found !== undefined) {
      repeats++;
      return found;
    }
    const converted = convert(value);
    if (known.set(value, converted).size === MOST_REMEMBERED) {
      known = repeats > MOST_REMEMBERED / 4 ? new Map() : undefined;
      repeats = 0;
    }
    return converted;
  };
}
