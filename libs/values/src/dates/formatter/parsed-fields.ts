import { type Field, ALL_FIELDS } from '../fields';

/** The fields that a text has given so far. One object serves all the texts of a pattern. */
export class ParsedFields {
  /** One bit for each field that has a value. */
  present = 0;
  /** Whether the text named a zone or an offset other than UTC. */
  hasOtherZone = false;
  private readonly values = new Float64Array(ALL_FIELDS.length);

  has(field: Field): boolean {
    return (this.present & (1 << field)) !== 0;
  }

  /** Zero when the field has no value. */
  get(field: Field): number {
    return this.has(field) ? this.values[field] : 0;
  }

  /** Gives the value and removes it, so that only fields still to be checked remain. */
  take(field: Field): number {
    const value = this.get(field);
    this.present &= ~(1 << field);
    return value;
  }

  /** False when the field already has another value. */
  set(field: Field, value: number): boolean {
    if (this.has(field)) return this.values[field] === value;
    this.present |= 1 << field;
    this.values[field] = value;
    return true;
  }
}
