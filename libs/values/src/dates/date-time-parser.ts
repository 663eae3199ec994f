import { compilePattern } from './formatter/compile-pattern';
import type { Element } from './formatter/elements';
import { ParsedFields } from './formatter/parsed-fields';
import { readElements } from './formatter/read-elements';
import { type Misfit, resolveFields, type SmartReading } from './formatter/resolve-fields';

export type { Misfit, SmartReading };

/** Reads datetimes as Java's `DateTimeFormatter` does for en-US, in its default "smart" style. */
export class DateTimeParser {
  private readonly elements: readonly Element[];
  private readonly fields = new ParsedFields();

  /** Throws a `ValueError` for an invalid pattern. */
  constructor(pattern: string) {
    this.elements = compilePattern(pattern);
  }

  /** Reads the whole text, which must give a full date and an hour. */
  parse(text: string): SmartReading | Misfit {
    const { fields } = this;
    fields.present = 0;
    fields.hasOtherZone = false;
    const end = readElements(this.elements, text, 0, fields);
    return end === text.length ? resolveFields(fields) : 'no-fit';
  }
}
