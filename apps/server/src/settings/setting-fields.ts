import { Expose, Transform, Type } from 'class-transformer';
import { IsBoolean, IsInt, Max, Min, ValidateBy } from 'class-validator';

const SWITCH_STATES = new Map([
  ['true', true],
  ['false', false],
]);

export function WholeNumber(variable: string, least: number, most: number): PropertyDecorator {
  const message = `${variable} must be a whole number from ${least} to ${most}.`;
  return allOf(
    Expose({ name: variable }),
    Type(() => Number),
    IsInt({ message }),
    Min(least, { message }),
    Max(most, { message }),
  );
}

export function Switch(variable: string): PropertyDecorator {
  return allOf(
    Expose({ name: variable }),
    Type(() => String),
    Transform(({ value }) => SWITCH_STATES.get(String(value))),
    IsBoolean({ message: `${variable} must be true or false.` }),
  );
}

/** `items` ends the sentence "It must be a comma list of ...". */
export function CommaList(
  variable: string,
  items: string,
  isItem: (text: string) => boolean,
): PropertyDecorator {
  return allOf(
    Expose({ name: variable }),
    Transform(({ value }) => (typeof value === 'string' ? splitList(value, ',') : [])),
    ValidateBy(
      { name: 'isCommaList', validator: { validate: isItem } },
      { each: true, message: `${variable} must be a comma list of ${items}.` },
    ),
  );
}

export function splitList(list: string, separator: string): string[] {
  const items = list.split(separator).map((item) => item.trim());
  return items.filter((item) => item !== '');
}

function allOf(...decorators: PropertyDecorator[]): PropertyDecorator {
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}
