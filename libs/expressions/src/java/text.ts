import { isBoxed, textOf, type Value, ValueError } from '@drover/values';

import { checkExtent } from './extent';

/** The most characters, bytes or items that an expression may put in one value. */
const LONGEST_VALUE = 50_000_000;

/** Fails before a string, an array or bytes of this length is made. */
export function checkLength(length: number): void {
  if (length <= LONGEST_VALUE) return;
  const message = `The result would have a length of ${length}, and the most is ${LONGEST_VALUE}.`;
  throw new ValueError(message, { code: 'value-too-large' });
}

/** As Java's `String.valueOf`: the text that `+`, `toString()` and `%s` give. */
export function javaText(value: Value): string {
  if (typeof value === 'string') return value;
  checkExtent(value);
  return nestedText(value);
}

function nestedText(value: Value): string {
  if (value === null) return 'null';
  if (!isBoxed(value)) return textOf(value);

  switch (value.kind) {
    case 'list':
    case 'array':
    case 'set':
      return `[${joinTexts(value.items, nestedText)}]`;
    case 'map':
      return `{${joinTexts(value.entries, (entry) => entry.map(nestedText).join('='))}}`;
    default:
      return textOf(value);
  }
}

function joinTexts<Item>(items: readonly Item[], textOfItem: (item: Item) => string): string {
  let joined = '';
  for (const [index, item] of items.entries()) {
    joined += index === 0 ? textOfItem(item) : `, ${textOfItem(item)}`;
    checkLength(joined.length);
  }
  return joined;
}
