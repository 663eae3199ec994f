import type { Warn } from '@drover/values/convert';

import type { Field } from '../../schema/schema';
import { forEachCell } from './copy-records';
import type { Column, Table } from './find-table';

const NUMERIC_TYPE = /^numeric\(\d+,(-?\d+)\)$/;
const PLAIN_TIMESTAMP_TYPE = /^timestamp(?:\(\d\))? without time zone$/;
const NUMBER = /^\s*[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i;
const TIME_OF_DAY = /[T ](?<time>\d\d?:[\d:.]+)\s*(?:[+-](?<offset>[\d:]+))?/i;
const NOT_ZERO = /[1-9]/;

interface Loss {
  readonly befalls: (text: string) => boolean;
  /** What the column does to such a value. */
  readonly effect: string;
}

/** Warns of values that PostgreSQL takes without a word, but stores as others. */
export class LossyColumns {
  private readonly losses: readonly (Loss | undefined)[];

  constructor(
    private readonly table: Table,
    fields: readonly Field[],
    private readonly warn: Warn,
  ) {
    this.losses = table.columns.map((column, position) => lossOf(column, fields[position]));
  }

  /** Takes records in COPY's CSV. */
  check(records: Uint8Array): void {
    if (!this.losses.some(Boolean)) return;
    const bytes = Buffer.from(records.buffer, records.byteOffset, records.length);
    forEachCell(bytes, (position, start, end) => {
      const loss = this.losses[position];
      if (!loss) return;
      const text = bytes.toString('latin1', start, end).replaceAll('"', '');
      if (!loss.befalls(text)) return;
      const { name, type } = this.table.columns[position];
      this.warn(
        `changed-by-column:${name}`,
        () =>
          `The column '${name}' of '${this.table.name}' is ${type}, and ${loss.effect} ${text}.`,
      );
    });
  }
}

/** Undefined when every value of the field's type is safe, which saves looking at them. */
function lossOf(column: Column, { type }: Field): Loss | undefined {
  const numeric = NUMERIC_TYPE.exec(column.type);
  if (numeric) {
    const scale = Number(numeric[1]);
    const isWhole = type.kind === 'int' || type.kind === 'long';
    const fieldScale = type.kind === 'decimal' ? type.scale : isWhole ? 0 : Infinity;
    if (fieldScale <= scale) return undefined;
    return { befalls: (text) => decimalPlacesOf(text) > scale, effect: 'rounds' };
  }
  if (column.type === 'date' && type.kind !== 'date') {
    return { befalls: (text) => hasTimePart(text, 'time'), effect: 'drops the time of' };
  }
  if (PLAIN_TIMESTAMP_TYPE.test(column.type) && type.kind === 'string') {
    return { befalls: (text) => hasTimePart(text, 'offset'), effect: 'ignores the offset of' };
  }
  return undefined;
}

/** How far after the point the last digit lies that is not 0. */
function decimalPlacesOf(text: string): number {
  const [, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(text) ?? [];
  const digits = whole + fraction;
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  return length === 0 ? -Infinity : length - whole.length - Number(exponent);
}

function hasTimePart(text: string, part: 'time' | 'offset'): boolean {
  return NOT_ZERO.test(TIME_OF_DAY.exec(text)?.groups?.[part] ?? '');
}
