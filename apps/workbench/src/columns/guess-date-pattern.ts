const NUMERIC_DATE = /^(\d{1,4})([./-])(\d\d?)\2(\d{1,4})(?:([ T])\d\d?:\d\d(:\d\d)?)?$/;

/** A first guess for the form. The preview then shows whether it is right. */
export function guessDatePattern(examples: readonly string[]): string {
  const dates = examples.map((text) => NUMERIC_DATE.exec(text)).filter((match) => match !== null);
  if (dates.length === 0) return 'yyyy-MM-dd';

  const [, first, separator, , last, beforeTime = '', seconds = ''] = dates[0];
  const year = last.length === 4 ? 'yyyy' : 'yy';
  const isMonthFirst = dates.some((date) => Number(date[3]) > 12);
  const fields = isMonthFirst ? ['MM', 'dd', year] : ['dd', 'MM', year];
  const date = (first.length === 4 ? ['yyyy', 'MM', 'dd'] : fields).join(separator);
  if (beforeTime === '') return date;
  return `${date}${beforeTime === 'T' ? "'T'" : ' '}HH:mm${seconds === '' ? '' : ':ss'}`;
}
