import { ValueError } from '@drover/values';

import { type Field, primitive, PRIMITIVES, type Schema } from './schema';

const TOKEN = /[<>,:]|[^\s<>,:]+/g;
const NAME = /^[^<>,:]/;
const DEEPEST = 100;

/** Reads `id long not null, tags array<string>`. As in CDAP, names are lower-cased too. */
export function parseSqlSchema(text: string): Schema {
  return new SqlSchemaReader(text.toLowerCase().match(TOKEN) ?? []).read();
}

class SqlSchemaReader {
  private position = 0;
  private depth = 0;
  private records = 0;

  constructor(private readonly tokens: readonly string[]) {}

  read(): Schema {
    const fields = this.list(() => this.field());
    if (this.position < this.tokens.length) this.refuse('a comma');
    return { type: 'record', name: 'rec', fields };
  }

  private field(separator?: string): Field {
    const name = this.tokens.at(this.position) ?? '';
    if (!NAME.test(name)) this.refuse('a name');
    this.position++;
    if (separator !== undefined) this.expect(separator);
    return [name, this.nullableType()];
  }

  private nullableType(): Schema {
    const schema = this.type();
    if (!this.take('not')) return { type: 'union', branches: [schema, primitive('null')] };
    this.expect('null');
    return schema;
  }

  private type(): Schema {
    const name = PRIMITIVES.find((each) => this.take(each));
    if (name !== undefined) return primitive(name);

    if (this.take('array'))
      return this.bracketed(() => ({ type: 'array', items: this.nullableType() }));
    if (this.take('map')) return this.bracketed(() => this.map());
    if (this.take('record')) return this.bracketed(() => this.record());
    if (!this.take('union')) this.refuse('a type');
    return this.bracketed(() => ({
      type: 'union',
      branches: this.list(() => this.nullableType()),
    }));
  }

  private map(): Schema {
    const keys = this.nullableType();
    this.expect(',');
    return { type: 'map', keys, values: this.nullableType() };
  }

  private record(): Schema {
    const name = `rec${++this.records}`;
    return { type: 'record', name, fields: this.list(() => this.field(':')) };
  }

  private bracketed(read: () => Schema): Schema {
    if (++this.depth > DEEPEST) throw new ValueError(`The types nest more than ${DEEPEST} deep.`);
    this.expect('<');
    const schema = read();
    this.expect('>');
    this.depth--;
    return schema;
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(',')) items.push(read());
    return items;
  }

  private take(token: string): boolean {
    const isNext = this.tokens[this.position] === token;
    if (isNext) this.position++;
    return isNext;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.refuse(`'${token}'`);
  }

  private refuse(wanted: string): never {
    const found = this.tokens.at(this.position);
    const place = found === undefined ? 'at the end' : `in place of '${found}'`;
    const hint = "Write fields as in 'id long not null, tags array<string>'.";
    throw new ValueError(`The schema needs ${wanted} ${place}.`, { hint });
  }
}
