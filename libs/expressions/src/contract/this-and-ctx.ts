import type { Row } from '@drover/engine';
import { OpaqueValue } from '@drover/values';

/** `this` in an expression. */
export class RowValue extends OpaqueValue {
  readonly typeName = 'Row';

  constructor(readonly row: Row) {
    super();
  }

  toString(): string {
    return `Row[${this.row.shape.names.join(', ')}]`;
  }
}
