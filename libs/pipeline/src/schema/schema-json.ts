import type { FieldType, Schema, TemporalKind } from './schema';

export interface SchemaJson {
  readonly type: 'record';
  readonly name: string;
  readonly fields: readonly { readonly name: string; readonly type: unknown }[];
}

const STORED_AS: Record<TemporalKind, string> = {
  date: 'int',
  'time-millis': 'int',
  'time-micros': 'long',
  'timestamp-millis': 'long',
  'timestamp-micros': 'long',
  datetime: 'string',
};

/** The schema in Avro's JSON, as CDAP writes it. */
export function schemaJson(schema: Schema): SchemaJson {
  return new TypeWriter().record(schema);
}

class TypeWriter {
  private readonly names = new Set<string>();

  record({ name, fields }: Schema): SchemaJson {
    return {
      type: 'record',
      name: this.unusedName(name),
      fields: fields.map((field) => ({ name: field.name, type: this.type(field.type) })),
    };
  }

  private type(type: FieldType): unknown {
    const branches = (type.kind === 'union' ? type.branches : [type]).map((each) =>
      this.bare(each),
    );
    if (type.isNullable && type.kind !== 'null') branches.push('null');
    return branches.length === 1 ? branches[0] : branches;
  }

  private bare(type: FieldType): unknown {
    const { kind } = type;
    switch (type.kind) {
      case 'decimal':
        return { type: 'bytes', logicalType: kind, precision: type.precision, scale: type.scale };
      case 'enum':
        return { type: kind, name: this.unusedName(type.name), symbols: type.symbols };
      case 'array':
        return { type: kind, items: this.type(type.items) };
      case 'map':
        return { type: kind, keys: this.type(type.keys), values: this.type(type.values) };
      case 'record':
        return this.record(type);
      default:
        return kind in STORED_AS
          ? { type: STORED_AS[kind as TemporalKind], logicalType: kind }
          : kind;
    }
  }

  /** Avro lets a name be defined only once. */
  private unusedName(name: string): string {
    let unused = name;
    for (let number = this.names.size; this.names.has(unused); number++)
      unused = name + String(number);
    this.names.add(unused);
    return unused;
  }
}
