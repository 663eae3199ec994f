import type { ColumnProfile } from '../api/samples';

const NUMBER_LABELS = new Map([
  ['Short', 'Integer'],
  ['Int', 'Integer'],
  ['Long', 'Long integer'],
  ['Float', 'Float'],
  ['Double', 'Double'],
  ['Decimal', 'Decimal'],
]);

const LABELS = new Map([
  ...NUMBER_LABELS,
  ['String', 'Text'],
  ['Time_micros', 'Time'],
  ['Timestamp_micros', 'Timestamp'],
  ['Datetime', 'Date and time'],
  ['NULL', 'No values'],
]);

export function isNumberType(type = ''): boolean {
  return NUMBER_LABELS.has(type);
}

export function typesIn({ types }: ColumnProfile): string[] {
  return Object.keys(types).filter((type) => type !== 'NULL');
}

/** A conversion leaves empty text alone, and a column of numbers with gaps is still one of numbers. */
export function filledTypesIn(profile: ColumnProfile): string[] {
  const types = typesIn(profile);
  const hasOnlyGaps = types.length > 1 && profile.types.String === profile.emptyCount;
  return hasOnlyGaps ? types.filter((type) => type !== 'String') : types;
}

/** A result gives only the type of a column's last value. Its profile knows them all. */
export function typeLabel(type = 'NULL', profile?: ColumnProfile): string {
  const types = profile ? filledTypesIn(profile) : [];
  const all = types.length > 0 ? types : [type];
  return all.map((each) => LABELS.get(each) ?? each).join(', ');
}
