import {
  javaTrim,
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  MAX_JSON_DEPTH,
} from '@drover/values';
import { SaxesParser } from 'saxes';

import { definePlainEntities, malformedXml } from './strict-parsing';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const KEYWORD = /^(?:true|false|null)$/i;
/** A repeated element takes two levels of JSON: its array and itself. */
const MOST_LEVELS = MAX_JSON_DEPTH / 2;

/**
 * A document as an object whose one member is the root element. Attributes and children become
 * members, and text beside them goes under `content`. External entities are never loaded.
 */
export function xmlToJson(xml: string, keepsStrings: boolean): JsonObject {
  const typed = keepsStrings ? (text: string) => text : typedValue;
  const parser = new SaxesParser();
  const document = new OpenElement(typed);
  const open = [document];
  const innermost = (): OpenElement => open[open.length - 1];

  parser.on('doctype', (doctype) => definePlainEntities(parser, doctype));
  parser.on('opentagstart', () => {
    if (open.length > MOST_LEVELS) parser.fail(`nesting goes past ${MOST_LEVELS} levels.`);
    innermost().endText();
    open.push(new OpenElement(typed));
  });
  parser.on('attribute', ({ name, value }) => innermost().addMember(name, typed(value)));
  parser.on('text', (text) => innermost().addText(text));
  parser.on('cdata', (text) => innermost().addVerbatim(text));
  parser.on('closetag', ({ name }) => {
    const value = innermost().close();
    open.pop();
    innermost().addMember(name, value);
  });
  parser.on('error', (error) => {
    throw malformedXml(parser, error);
  });

  parser.write(xml.trim()).close();
  return document.object;
}

function typedValue(text: string): JsonValue {
  if (NUMBER.test(text)) return new JsonNumber(withoutFinalZeros(text));
  if (!KEYWORD.test(text)) return text;
  const word = text.toLowerCase();
  return word === 'null' ? null : word === 'true';
}

/** Wrangler writes a number out before it types it, so `10.00` is the whole number 10. */
function withoutFinalZeros(number: string): string {
  if (!number.includes('.') || /e/i.test(number)) return number;
  let end = number.length;
  while (number[end - 1] === '0') end--;
  return number.slice(0, number[end - 1] === '.' ? end - 1 : end);
}

class OpenElement {
  readonly object = new JsonObject();
  private text = '';
  /** The text up to the end of its last CDATA section, which is neither trimmed nor typed. */
  private verbatim: string | undefined = undefined;

  constructor(private readonly typed: (text: string) => JsonValue) {}

  addMember(name: string, value: JsonValue): void {
    const { members } = this.object;
    const earlier = members.get(name);
    if (earlier instanceof JsonArray) earlier.items.push(value);
    else members.set(name, earlier === undefined ? value : new JsonArray([earlier, value]));
  }

  addText(text: string): void {
    this.text += text;
  }

  addVerbatim(text: string): void {
    const before = this.verbatim === undefined ? this.text.trimStart() : this.verbatim + this.text;
    this.verbatim = before + text;
    this.text = '';
  }

  endText(): void {
    const content = this.takeText();
    if (content !== '') this.addMember('content', content);
  }

  close(): JsonValue {
    if (this.object.members.size === 0) return this.takeText();
    this.endText();
    return this.object;
  }

  private takeText(): JsonValue {
    const { text, verbatim } = this;
    this.text = '';
    this.verbatim = undefined;
    return verbatim === undefined ? this.typed(javaTrim(text)) : verbatim + text.trimEnd();
  }
}
