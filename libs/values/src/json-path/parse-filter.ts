import { JsonArray, JsonNumber, type JsonValue } from '../json/json-value';
import { lazyModule } from '../lazy-module';
import type * as Regexes from '../regex';
import { COMPARISONS, scalarText } from './comparisons';
import type { JsonPath } from './json-path';
import type { PathReader } from './path-reader';
import type { Predicate } from './segments';

const regexes = lazyModule<typeof Regexes>('../regex', __filename);

const OPERATOR = /[<>=!~]+|[a-z]+/iy;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d{1,9})?/y;
const REGEX = /\/(?:[^/\\]|\\[^])*\/[idmsuxU]*/y;

type Operand = (node: JsonValue, root: JsonValue) => JsonValue | undefined;

/** Reads the condition of `[?(...)]`. */
export class FilterParser {
  constructor(
    private readonly reader: PathReader,
    /** Reads what follows `@` or `$`. */
    private readonly readPath: () => JsonPath,
  ) {}

  readCondition(): Predicate {
    const alternatives = this.readList('||', () => {
      const terms = this.readList('&&', () => this.readTerm());
      return (node, root) => terms.every((holds) => holds(node, root));
    });
    return (node, root) => alternatives.some((holds) => holds(node, root));
  }

  private readList(separator: string, readItem: () => Predicate): Predicate[] {
    const list = [this.reader.nested(readItem)];
    while (this.reader.take(separator)) list.push(this.reader.nested(readItem));
    return list;
  }

  private readTerm(): Predicate {
    const { reader } = this;
    if (reader.take('!')) {
      const holds = reader.nested(() => this.readTerm());
      return (node, root) => !holds(node, root);
    }
    if (!reader.take('(')) return this.readComparison();
    const condition = this.readCondition();
    reader.expect(')');
    return condition;
  }

  private readComparison(): Predicate {
    const left = this.readOperand();
    const operator = this.reader.token(OPERATOR)?.toLowerCase();
    if (operator === undefined) return (node, root) => left(node, root) !== undefined;
    if (operator === '=~') return this.readRegexTest(left);

    const compare = COMPARISONS.get(operator);
    if (!compare) throw this.reader.expected(`one of =~ ${[...COMPARISONS.keys()].join(' ')}`);
    const right = this.readOperand();
    return (node, root) => compare(left(node, root), right(node, root));
  }

  private readRegexTest(operand: Operand): Predicate {
    const written = this.reader.token(REGEX);
    if (written === undefined) throw this.reader.expected('a regex between slashes');
    const end = written.lastIndexOf('/');
    const regex = regexes().compileRegex(written.slice(1, end), written.slice(end + 1));
    return (node, root) => {
      const text = scalarText(operand(node, root));
      return text !== undefined && regex.matches(text);
    };
  }

  private readOperand(): Operand {
    if (this.reader.take('@')) {
      const path = this.readPath();
      return (node, root) => path.read(node, root);
    }
    if (this.reader.take('$')) {
      const path = this.readPath();
      return (_node, root) => path.read(root);
    }
    const literal = this.readLiteral();
    return () => literal;
  }

  private readLiteral(): JsonValue {
    const { reader } = this;
    const text = reader.quoted();
    if (text !== undefined) return text;
    const number = reader.token(NUMBER);
    if (number !== undefined) return new JsonNumber(number);
    for (const keyword of [true, false, null]) if (reader.take(String(keyword))) return keyword;
    if (!reader.take('[')) throw reader.expected('a path or a value');

    const array = new JsonArray([]);
    while (!reader.take(']')) {
      if (array.items.length > 0) reader.expect(',');
      array.items.push(reader.nested(() => this.readLiteral()));
    }
    return array;
  }
}
