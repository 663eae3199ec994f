import { describeValue, JsonArray, JsonObject, type JsonValue, ValueError } from '@drover/values';

/** The field separator, then those of components, repeats, escapes and sub-components. */
const HEADER = /^MSH([^\w\s])([^\w\s])([^\w\s])([^\w\s])([^\w\s])/;
const NEXT_MESSAGE = /[\r\n](?=MSH[^\w\s]{5})/;
const SEGMENT_NAME = /^[A-Za-z0-9]{3}$/;

interface Separators {
  readonly field: string;
  readonly component: string;
  readonly repeat: string;
  readonly escape: string;
  readonly subcomponent: string;
}

export function splitMessages(text: string): string[] {
  return text.trimStart().split(NEXT_MESSAGE);
}

/** An HL7 v2 message as an object of segments, each keyed by field number. */
export function parseMessage(message: string): JsonObject {
  const header = HEADER.exec(message);
  if (!header) throw notHl7('it does not start with MSH and its separators');
  const [, field, component, repeat, escape, subcomponent] = header;
  const separators = { field, component, repeat, escape, subcomponent };

  const segments = new Map<string, JsonValue>();
  // CR ends a segment, and LF is data; but editors save files with LF alone.
  for (const line of message.split(message.trimEnd().includes('\r') ? '\r' : '\n')) {
    const [name, ...fields] = line
      .trimStart()
      .replace(/[\r\n]$/, '')
      .split(field);
    if (name === '' && fields.length === 0) continue;
    if (!SEGMENT_NAME.test(name)) throw notHl7(`${describeValue(name)} is not a segment's name`);

    const segment = parseSegment(name, fields, separators);
    const earlier = segments.get(name);
    if (earlier instanceof JsonArray) earlier.items.push(segment);
    else segments.set(name, earlier ? new JsonArray([earlier, segment]) : segment);
  }
  return new JsonObject(segments);
}

function parseSegment(name: string, fields: string[], separators: Separators): JsonObject {
  const parse = (field: string): JsonValue => parseField(field, separators);
  if (name !== 'MSH') return numbered(fields.map(parse));
  const [encodingCharacters = '', ...rest] = fields;
  return numbered([separators.field, encodingCharacters, ...rest.map(parse)]);
}

function parseField(field: string, separators: Separators): JsonValue {
  const repeats = field.split(separators.repeat).map((each) => parseRepeat(each, separators));
  return oneOrArray(repeats.filter((repeat) => repeat !== ''));
}

function parseRepeat(repeat: string, separators: Separators): JsonValue {
  const components = repeat.split(separators.component).map((component) => {
    const parts = withoutEmptyEnd(component.split(separators.subcomponent));
    return oneOrArray(parts.map((part) => unescape(part, separators)));
  });
  const isPlain = withoutEmptyEnd(components).length <= 1 && typeof components[0] === 'string';
  return isPlain ? components[0] : numbered(components);
}

/** Escapes for anything but a separator, such as `\.br\`, stay as they are. */
function unescape(text: string, separators: Separators): string {
  const { field, component, repeat, escape, subcomponent } = separators;
  if (!text.includes(escape)) return text;

  const meanings = new Map([
    ['F', field],
    ['S', component],
    ['T', subcomponent],
    ['R', repeat],
    ['E', escape],
  ]);
  const pieces = text.split(escape);
  const decoded = pieces.map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (index === pieces.length - 1) return escape + piece;
    return meanings.get(piece) ?? escape + piece + escape;
  });
  return decoded.join('');
}

function numbered(values: readonly JsonValue[]): JsonObject {
  const object = new JsonObject();
  values.forEach((value, index) => {
    if (value !== '') object.members.set(String(index + 1), value);
  });
  return object;
}

function withoutEmptyEnd<Item>(items: Item[]): Item[] {
  return items.slice(0, items.findLastIndex((item) => item !== '') + 1);
}

function oneOrArray(values: JsonValue[]): JsonValue {
  return values.length > 1 ? new JsonArray(values) : (values[0] ?? '');
}

function notHl7(problem: string): ValueError {
  return new ValueError(`It is not an HL7 v2 message: ${problem}.`, { code: 'malformed-hl7' });
}
