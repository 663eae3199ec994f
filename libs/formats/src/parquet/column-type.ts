import { Decimal, type Double, type LocalDate, type LocalTime } from '@drover/values';
import type { SchemaElement } from 'hyparquet-writer';

import type { OutputWarner } from '../output/output-format';
import { type Cell, cellText } from '../spool/cells';
import type { CellKind, ColumnSurvey } from './column-survey';
import { NANOS_IN, nanosOf } from './time-units';

export interface ColumnType {
  readonly element: Omit<SchemaElement, 'name'>;
  /** The form in which hyparquet-writer takes a cell of the column. */
  store(cell: Cell): unknown;
}

/** Why no type but text holds all values of a column, and what to do about it. */
interface Misfit {
  readonly code: string;
  readonly reason: string;
  readonly hint: string;
}

/** Past this, readers refuse a decimal or round it to a double. */
const MOST_DECIMAL_DIGITS = 38;
const MOST_DIGITS_IN_LONG = 18;

export const TEXT: ColumnType = {
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  store: cellText,
};

const PLAIN_TYPES = {
  string: TEXT,
  json: {
    element: { type: 'BYTE_ARRAY', converted_type: 'JSON', logical_type: { type: 'JSON' } },
    store: cellText,
  },
  bytes: { element: { type: 'BYTE_ARRAY' }, store: (cell) => cell },
  boolean: { element: { type: 'BOOLEAN' }, store: (cell) => cell },
  int: { element: { type: 'INT32' }, store: (cell) => cell },
  long: { element: { type: 'INT64' }, store: (cell) => BigInt(cell as number | bigint) },
  float: { element: { type: 'FLOAT' }, store: numberOf },
  double: { element: { type: 'DOUBLE' }, store: numberOf },
  date: {
    element: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
    store: (cell) => (cell as LocalDate).epochDay,
  },
} satisfies Partial<Record<CellKind, ColumnType>>;

/** The narrowest type that holds every value exactly, or else text. */
export function chooseType(name: string, survey: ColumnSurvey, warn: OutputWarner): ColumnType {
  const choice = typeFor(survey);
  if ('reason' in choice) {
    const message = `The column '${name}' was written as text, as ${choice.reason}.`;
    warn(choice.code, message, choice.hint);
    return TEXT;
  }
  if (survey.zoned) {
    warn(
      'zone-not-kept',
      `Parquet keeps instants without zones, so ${cellText(survey.zoned)} in the column '${name}' will be read back in UTC.`,
      'To keep the zone, turn the column into text with format-date.',
    );
  }
  if (!survey.hasEmptyText || choice === TEXT) return choice;

  warn(
    'empty-as-null',
    `Empty cells of the column '${name}' were written as null, to keep its type.`,
  );
  return { element: choice.element, store: (cell) => (cell === '' ? null : choice.store(cell)) };
}

function typeFor(survey: ColumnSurvey): ColumnType | Misfit {
  const kind = commonKind(survey);
  if (kind === undefined) {
    const reason = `no type holds all its values exactly (${[...survey.kinds].join(', ')})`;
    return { code: 'mixed-types', reason, hint: 'Give it one type with set-type.' };
  }
  if (survey.tooFar) {
    const reason = `${cellText(survey.tooFar)} is outside Parquet's range`;
    return { code: 'date-as-text', reason, hint: 'Filter out or correct such dates.' };
  }
  if (kind === 'decimal') return decimalType(survey);
  const isMoment = kind === 'time' || kind === 'datetime' || kind === 'timestamp';
  return isMoment ? momentType(kind, survey) : PLAIN_TYPES[kind];
}

function commonKind({ kinds, tooLongForDouble }: ColumnSurvey): CellKind | undefined {
  const found = [...kinds];
  const areAmong = (...allowed: CellKind[]): boolean =>
    found.every((kind) => allowed.includes(kind));
  if (found.length <= 1) return found.at(0) ?? 'string';
  if (areAmong('int', 'long')) return 'long';
  if (areAmong('int', 'long', 'decimal')) return 'decimal';
  return areAmong('int', 'long', 'float', 'double') && !tooLongForDouble ? 'double' : undefined;
}

function decimalType({ wholeDigits, largestInteger, scale }: ColumnSurvey): ColumnType | Misfit {
  const integerDigits = largestInteger > 0 ? String(largestInteger).length : 0;
  const precision = Math.max(1, Math.max(wholeDigits, integerDigits) + scale);
  if (precision > MOST_DECIMAL_DIGITS) {
    return {
      code: 'number-as-text',
      reason: `its decimals need ${precision} digits, and most readers keep ${MOST_DECIMAL_DIGITS}`,
      hint: 'Round them by giving set-type a scale.',
    };
  }
  return {
    element: {
      ...(precision <= MOST_DIGITS_IN_LONG
        ? { type: 'INT64' }
        : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16 }),
      converted_type: 'DECIMAL',
      logical_type: { type: 'DECIMAL', precision, scale },
      precision,
      scale,
    },
    store: (cell) =>
      cell instanceof Decimal
        ? cell.value.setScale(scale).unscaledValue()
        : BigInt(cell as number | bigint) * 10n ** BigInt(scale),
  };
}

function momentType(
  kind: CellKind,
  { finerThanMicros, tooFarForNanos }: ColumnSurvey,
): ColumnType | Misfit {
  if (finerThanMicros && tooFarForNanos) {
    return {
      code: 'nanoseconds-as-text',
      reason: `Parquet cannot hold both the nanoseconds of ${cellText(finerThanMicros)} and the year of ${cellText(tooFarForNanos)}`,
      hint: 'Drop the nanoseconds, or keep to the years 1678 to 2261.',
    };
  }
  const unit = finerThanMicros ? 'NANOS' : 'MICROS';
  const isAdjustedToUTC = kind === 'timestamp';
  return {
    element: {
      type: 'INT64',
      converted_type: isAdjustedToUTC && unit === 'MICROS' ? 'TIMESTAMP_MICROS' : undefined,
      logical_type: { type: kind === 'time' ? 'TIME' : 'TIMESTAMP', isAdjustedToUTC, unit },
    },
    store: (cell) => nanosOf(cell as LocalTime) / NANOS_IN[unit],
  };
}

function numberOf(cell: Cell): number {
  return typeof cell === 'object' ? (cell as Double).value : Number(cell);
}
