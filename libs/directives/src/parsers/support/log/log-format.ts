import type { Row } from '@drover/engine';
import { decodeJavaEscapes, ValueError } from '@drover/values';

import type { LogField } from './log-field';
import { logField } from './log-items';

const COMMON = '%h %l %u %t "%r" %>s %b';
const COMBINED = `${COMMON} "%{Referer}i" "%{User-Agent}i"`;
const NICKNAMES = new Map([
  ['common', COMMON],
  ['combined', COMBINED],
  ['combinedio', `${COMBINED} %I %O`],
]);
/** Fixed text; or an item, with the conditions and `<` or `>` before its argument and letter. */
const PIECE = /([^%]+)|%([!\d,<>]*)(?:\{([^}]*)\})?([^]?)/g;
const HINT = `Give 'common', 'combined' or an Apache LogFormat, such as '${COMMON}'.`;

/** An Apache `LogFormat`. It reads a line in one pass, so no line can make it slow. */
export class LogFormat {
  private readonly fields: LogField[] = [];
  /** The fixed text before each field, and then after the last. */
  private readonly literals = [''];

  constructor(written: string) {
    const format = NICKNAMES.get(written.toLowerCase()) ?? written;
    for (const piece of format.matchAll(PIECE)) {
      const [item, text = '', modifiers = '', argument = '', letter = ''] = piece;
      if (text !== '') this.addLiteral(decodeJavaEscapes(text));
      else if (letter === '%') this.addLiteral('%');
      else {
        const field = logField(letter, argument, modifiers.includes('>'));
        if (!field)
          throw new ValueError(`'${item}' is not an item of a log format.`, { hint: HINT });
        this.addField(field, letter === 't' && argument === '');
      }
    }
    if (this.fields.length === 0) throw new ValueError('The format has no item.', { hint: HINT });
  }

  /** Sets the line's columns; or, if it does not fit, returns false and sets none. */
  parse(line: string, row: Row): boolean {
    const { fields, literals } = this;
    if (!line.startsWith(literals[0])) return false;

    const texts: string[] = [];
    let start = literals[0].length;
    for (let index = 0; index < fields.length; index++) {
      const end = this.endOfField(index, line, start);
      const text = line.slice(start, end);
      const fits =
        end >= start && line.startsWith(literals[index + 1], end) && fields[index].fits(text);
      if (!fits) return false;
      texts.push(text);
      start = end + literals[index + 1].length;
    }
    fields.forEach((field, index) => field.write(texts[index], row));
    return true;
  }

  private endOfField(index: number, line: string, start: number): number {
    const literal = this.literals[index + 1];
    if (index === this.fields.length - 1) return line.length - literal.length;

    const { extent } = this.fields[index];
    if (extent && literal.trim() === '') {
      extent.lastIndex = start;
      return extent.test(line) ? extent.lastIndex : -1;
    }
    let end = line.indexOf(literal, start);
    while (line[end] === '"' && isEscaped(line, end)) end = line.indexOf(literal, end + 1);
    return end;
  }

  private addLiteral(text: string): void {
    this.literals[this.literals.length - 1] += text;
  }

  private addField(field: LogField, hasBrackets: boolean): void {
    if (hasBrackets) this.addLiteral('[');
    this.fields.push(field);
    this.literals.push(hasBrackets ? ']' : '');
  }
}

function isEscaped(line: string, position: number): boolean {
  let backslashes = 0;
  while (line[position - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}
