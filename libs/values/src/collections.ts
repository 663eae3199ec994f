import type { Value } from './value';

/** As `java.util.List`. */
export class List {
  readonly kind = 'list';

  constructor(readonly items: Value[]) {}
}

/** As a Java array: what `[1, 2]` and `split` give in an expression. */
export class ArrayValue {
  readonly kind = 'array';

  constructor(readonly items: Value[]) {}
}

/** As `java.util.Set`. Whoever adds an item keeps the items distinct. */
export class SetValue {
  readonly kind = 'set';

  constructor(readonly items: Value[]) {}
}

/** As `java.util.Map`. Keys are of any type, and whoever adds an entry keeps them distinct. */
export class MapValue {
  readonly kind = 'map';

  constructor(readonly entries: [key: Value, value: Value][]) {}
}

/** Named, typed fields in order: what `create-record` makes. */
export class RecordValue {
  readonly kind = 'record';

  constructor(readonly fields: readonly (readonly [name: string, value: Value])[]) {}
}
