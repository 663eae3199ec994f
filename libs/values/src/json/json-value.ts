/** A parsed JSON tree that keeps member order and the spelling of numbers. */
export type JsonValue = JsonLeaf | JsonArray | JsonObject;

export type JsonLeaf = null | boolean | string | JsonNumber;

export class JsonNumber {
  constructor(readonly text: string) {}
}

export class JsonArray {
  readonly kind = 'json-array';

  constructor(readonly items: JsonValue[]) {}
}

export class JsonObject {
  readonly kind = 'json-object';

  constructor(readonly members: Map<string, JsonValue> = new Map()) {}
}

/** A leaf that is still JSON, as Gson's `get` returns it: its text keeps a string's quotes. */
export class JsonScalar {
  readonly kind = 'json-scalar';

  constructor(readonly value: JsonLeaf) {}
}
