import type { Element, NameElement, NumberElement } from './elements';
import type { ParsedFields } from './parsed-fields';
import { readZone } from './read-zone';

export const NO_FIT = -1;

const [PLUS, MINUS, ZERO, NINE] = [43, 45, 48, 57];

/** Reads the elements in turn into `fields`. Gives the position after them, or `NO_FIT`. */
export function readElements(
  elements: readonly Element[],
  text: string,
  start: number,
  fields: ParsedFields,
): number {
  let at = start;
  for (const element of elements) {
    at = readElement(element, text, at, fields);
    if (at === NO_FIT) break;
  }
  return at;
}

function readElement(element: Element, text: string, start: number, fields: ParsedFields): number {
  switch (element.kind) {
    case 'literal':
      return text.startsWith(element.text, start) ? start + element.text.length : NO_FIT;
    case 'number':
      return readNumber(element, text, start, fields);
    case 'name':
      return readName(element, text, start, fields);
    case 'optional': {
      const { present, hasOtherZone } = fields;
      const end = readElements(element.elements, text, start, fields);
      if (end !== NO_FIT) return end;
      fields.present = present;
      fields.hasOtherZone = hasOtherZone;
      return start;
    }
    case 'padded': {
      const end = start + element.width;
      let at = start;
      while (at < end && text[at] === ' ') at++;
      return readElement(element.element, text.slice(0, end), at, fields) === end ? end : NO_FIT;
    }
    default: {
      const zone = readZone(element, text, start);
      if (zone && !zone.isUtc) fields.hasOtherZone = true;
      return zone?.end ?? NO_FIT;
    }
  }
}

function readNumber(
  element: NumberElement,
  text: string,
  start: number,
  fields: ParsedFields,
): number {
  const { minWidth, maxWidth, reservedWidth, style } = element;
  if (start >= text.length) return NO_FIT;
  const sign = text.charCodeAt(start);
  const isNegative = sign === MINUS && (style === 'signed' || style === 'year');
  const hasPlus = sign === PLUS && style === 'year';
  const first = isNegative || hasPlus ? start + 1 : start;

  const limit = Math.min(text.length, first + maxWidth + reservedWidth);
  let end = first;
  while (end < limit && isDigit(text.charCodeAt(end))) end++;
  if (end - first < minWidth) return NO_FIT;
  const width = Math.max(minWidth, end - first - reservedWidth);
  if (style === 'year' && !isNegative && hasPlus !== width > minWidth) return NO_FIT;

  let value = 0;
  for (let at = first; at < first + width; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
  if (isNegative && value === 0) return NO_FIT;
  if (isNegative) value = -value;
  else if (style === 'short-year') value += 2000;
  else if (style === 'fraction') value *= 10 ** (9 - width);
  return fields.set(element.field, value) ? first + width : NO_FIT;
}

// Narrow names repeat, as J does; Java takes the last of them.
function readName(
  { field, first, names }: NameElement,
  text: string,
  start: number,
  fields: ParsedFields,
): number {
  const index = names.findLastIndex((name) => text.startsWith(name, start));
  return index >= 0 && fields.set(field, first + index) ? start + names[index].length : NO_FIT;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
