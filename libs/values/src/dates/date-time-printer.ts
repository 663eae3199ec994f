import { isoOffsetText, pad } from '../temporal/iso-text';
import type { LocalDateTime, Timestamp } from '../temporal/temporal-values';
import { ValueError } from '../value-error';
import { FIELD_READERS, Moment } from './fields';
import { compilePattern } from './formatter/compile-pattern';
import type { Element, NumberElement, OffsetElement, ZoneElement } from './formatter/elements';
import { hoursAndMinutes, zoneName } from './zones/zone-text';

type Print = (moment: Moment) => string;

/** Writes dates as Java's `DateTimeFormatter` does for en-US. */
export class DateTimePrinter {
  private readonly print: Print;

  /** Throws a `ValueError` for an invalid pattern. */
  constructor(pattern: string) {
    this.print = sequence(compilePattern(pattern));
  }

  /** Throws a `ValueError` when the pattern needs a zone that the value lacks, or pads too little. */
  format(value: Timestamp | LocalDateTime): string {
    return this.print(Moment.of(value));
  }
}

function sequence(elements: readonly Element[]): Print {
  const parts = elements.map((element) =>
    element.kind === 'literal' ? element.text : printerOf(element),
  );
  return (moment) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(moment);
    return text;
  };
}

function printerOf(element: Element): Print {
  switch (element.kind) {
    case 'literal':
      return () => element.text;
    case 'number':
      return numberPrinter(element);
    case 'name': {
      const read = FIELD_READERS[element.field];
      return (moment) => element.names[read(moment) - element.first];
    }
    case 'optional': {
      const print = sequence(element.elements);
      if (!element.elements.some(needsZone)) return print;
      return (moment) => (moment.timestamp ? print(moment) : '');
    }
    case 'padded':
      return paddedPrinter(printerOf(element.element), element.width);
    default:
      return ({ timestamp }) => {
        if (timestamp) return zoneText(element, timestamp);
        const hint =
          'Give the value a zone first, with datetime-to-timestamp, and use format-date.';
        throw new ValueError('The pattern needs a time zone, and a datetime has none.', { hint });
      };
  }
}

function needsZone(element: Element): boolean {
  if (element.kind === 'padded') return needsZone(element.element);
  return ['offset', 'gmt-offset', 'zone-id', 'zone-name'].includes(element.kind);
}

function numberPrinter({ field, minWidth, style }: NumberElement): Print {
  const read = FIELD_READERS[field];
  if (style === 'short-year') return (moment) => pad(Math.abs(read(moment)) % 100, 2);
  if (style === 'fraction') {
    const unit = 10 ** (9 - minWidth);
    return (moment) => pad(Math.floor(read(moment) / unit), minWidth);
  }
  const plusFrom = style === 'year' ? 10 ** minWidth : Infinity;
  return (moment) => {
    const value = read(moment);
    if (value < 0) return `-${pad(-value, minWidth)}`;
    return value < plusFrom ? pad(value, minWidth) : `+${value}`;
  };
}

function paddedPrinter(print: Print, width: number): Print {
  return (moment) => {
    const text = print(moment);
    if (text.length <= width) return text.padStart(width);
    const hint = "Add a 'p' for each further character.";
    throw new ValueError(`'${text}' is wider than the ${width} that the pattern pads to.`, {
      hint,
    });
  };
}

function zoneText(element: ZoneElement, timestamp: Timestamp): string {
  const offset = timestamp.offsetSeconds;
  switch (element.kind) {
    case 'offset':
      return offsetText(element, offset);
    case 'zone-id':
      return timestamp.zone.id;
    case 'zone-name':
      return zoneName(timestamp, element.long) ?? unnamedZoneText(timestamp);
    case 'gmt-offset': {
      const long = offset === 0 ? '' : isoOffsetText(offset);
      return `GMT${element.long ? long : long.replace(/^(.)0?(\d+)(?::00$)?/, '$1$2')}`;
    }
  }
}

function unnamedZoneText({ zone, offsetSeconds }: Timestamp): string {
  return zone.id.includes('/') ? `GMT${hoursAndMinutes(offsetSeconds, ':')}` : zone.id;
}

function offsetText({ zero, separator, precision }: OffsetElement, offset: number): string {
  const seconds = precision === 'seconds' ? Math.abs(offset) % 60 : 0;
  if (Math.abs(offset) < 60 && seconds === 0) return zero;
  const text = hoursAndMinutes(offset, separator);
  if (seconds > 0) return text + separator + pad(seconds, 2);
  return precision === 'hours' && text.endsWith('00') ? text.slice(0, 3) : text;
}
