import { ValueError } from '@drover/values';

/** Bounds an integer property, as in `property.integer('…').as(within(1, 10))`. */
export function within(least: number, most = Infinity): (number: number) => number {
  return (number) => {
    if (number >= least && number <= most) return number;
    const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
    throw new ValueError(`It must be ${range}, and is ${number}.`);
  };
}
