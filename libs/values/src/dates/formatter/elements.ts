import type { Field } from '../fields';

export interface NumberElement {
  readonly kind: 'number';
  readonly field: Field;
  readonly minWidth: number;
  readonly maxWidth: number;
  /**
   * `unsigned` takes no sign and `signed` a minus. `year` also needs a plus when it has more than
   * `minWidth` digits. `short-year` is two digits for 2000 to 2099, and `fraction` part of a second.
   */
  readonly style: 'unsigned' | 'signed' | 'year' | 'short-year' | 'fraction';
  /** Digits to leave for the fixed-width numbers that follow at once, as in `yyyyMMdd`. */
  reservedWidth: number;
}

export interface NameElement {
  readonly kind: 'name';
  readonly field: Field;
  /** The value of the first name. */
  readonly first: number;
  readonly names: readonly string[];
}

export interface OffsetElement {
  readonly kind: 'offset';
  /** What stands for no offset, such as `Z`. */
  readonly zero: string;
  readonly separator: string;
  /** Hours, with minutes unless they are zero; always minutes; or seconds too, unless zero. */
  readonly precision: 'hours' | 'minutes' | 'seconds';
}

export type ZoneElement =
  | OffsetElement
  | { readonly kind: 'zone-id' }
  | { readonly kind: 'zone-name' | 'gmt-offset'; readonly long: boolean };

/** One part of a `DateTimeFormatter` pattern. */
export type Element =
  | { readonly kind: 'literal'; readonly text: string }
  | NumberElement
  | NameElement
  | ZoneElement
  | { readonly kind: 'optional'; readonly elements: readonly Element[] }
  | { readonly kind: 'padded'; readonly width: number; readonly element: Element };
