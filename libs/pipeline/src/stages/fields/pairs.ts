import { ValueError } from '@drover/values';

import { property, type Property } from '../../contract/property';

export interface Pair {
  readonly key: string;
  readonly value: string;
  /** The item of the list, by which a problem names it. */
  readonly element: string;
}

/** A property written as `key:value,key:value`. A value may hold further colons. */
export function pairsProperty(description: string): Property<Pair[]> {
  return property.list(description).as((elements) => elements.map(pairOf));
}

function pairOf(element: string): Pair {
  const colon = element.indexOf(':');
  const key = element.slice(0, Math.max(colon, 0)).trim();
  if (key !== '') return { key, value: element.slice(colon + 1).trim(), element };
  throw new ValueError(`'${element}' is not a name and a value, joined by a colon.`);
}
