import { Expose, Type } from 'class-transformer';
import { IsInt, Max, Min } from 'class-validator';

export function WholeNumber(variable: string, least: number, most: number): PropertyDecorator {
  const message = `${variable} must be a whole number from ${least} to ${most}.`;
  const decorators = [
    Expose({ name: variable }),
    Type(() => Number),
    IsInt({ message }),
    Min(least, { message }),
    Max(most, { message }),
  ];
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}

export function splitList(list: string, separator: string): string[] {
  const items = list.split(separator).map((item) => item.trim());
  return items.filter((item) => item !== '');
}
