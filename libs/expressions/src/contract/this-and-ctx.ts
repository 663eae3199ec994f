import type { Host, Row } from '@drover/engine';
import { OpaqueValue, type Value } from '@drover/values';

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

/** `ctx` in an expression. */
export class ContextValue extends OpaqueValue {
  readonly typeName = 'Context';

  constructor(private readonly host: Host) {
    super();
  }

  member(name: string): Value | undefined {
    if (name === 'environment' || name === 'name') return this.host[name];
    if (name === 'millis') return BigInt(Date.now());
    return name === 'nano' ? process.hrtime.bigint() : undefined;
  }

  toString(): string {
    return `${this.host.environment} ${this.host.name}`;
  }
}
