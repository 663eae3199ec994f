import { JsonPath, type Segment } from './json-path';
import { FilterParser } from './parse-filter';
import { PATH_FUNCTIONS } from './path-functions';
import { PathReader } from './path-reader';
import { DESCENDANTS, filter, items, members, pickedMembers, slice, WILDCARD } from './segments';

const NAME = /[^.[(\s]+/y;
/** Inside a filter, an operator also ends a name. */
const NAME_IN_FILTER = /[^.[\]()\s<>=!~&|,]+/y;
const DOTS = /\.{1,2}/y;
const INDEX = /-?\d+/y;

/** Throws a `ValueError` that says where the path goes wrong. The leading `$.` may be left out. */
export function parseJsonPath(text: string): JsonPath {
  const reader = new PathReader(text.trim());
  const startsWithName = !reader.take('$') && !reader.take('@') && !reader.sees('.[');
  const first = startsWithName ? [readNamed(reader, NAME)] : [];
  const segments = [...first, ...readSegments(reader, NAME)];
  if (!reader.isAtEnd) throw reader.expected("'.' or '['");
  return new JsonPath(segments);
}

function readSegments(reader: PathReader, name: RegExp): Segment[] {
  const segments: Segment[] = [];
  while (reader.sees('.[')) {
    const descends = reader.match(DOTS) === '..';
    if (descends) segments.push(DESCENDANTS);
    segments.push(reader.sees('[') ? readBracket(reader, descends) : readNamed(reader, name));
  }
  return segments;
}

function readNamed(reader: PathReader, pattern: RegExp): Segment {
  const name = reader.match(pattern);
  if (name === undefined) throw reader.expected('a name');
  if (name === '*') return WILDCARD;
  if (!reader.sees('(')) return members([name]);

  const pathFunction = PATH_FUNCTIONS.get(name);
  if (!pathFunction) throw reader.expected(`one of ${[...PATH_FUNCTIONS.keys()].join(', ')}`);
  reader.expect('(');
  reader.expect(')');
  return pathFunction;
}

function readBracket(reader: PathReader, followsDescent: boolean): Segment {
  reader.expect('[');
  const firstName = reader.quoted();
  if (firstName !== undefined) return readNames(reader, firstName);

  let segment: Segment;
  if (reader.take('*')) {
    segment = WILDCARD;
  } else if (reader.take('?')) {
    const readPath = (): JsonPath => new JsonPath(readSegments(reader, NAME_IN_FILTER));
    segment = filter(new FilterParser(reader, readPath).readCondition(), followsDescent);
  } else {
    segment = readPositions(reader);
  }
  reader.expect(']');
  return segment;
}

function readNames(reader: PathReader, first: string): Segment {
  const names = [first];
  while (reader.take(',')) {
    const name = reader.quoted();
    if (name === undefined) throw reader.expected('a quoted name');
    names.push(name);
  }
  reader.expect(']');
  return names.length > 1 && reader.isAtEnd ? pickedMembers(names) : members(names);
}

function readPositions(reader: PathReader): Segment {
  let index = readIndex(reader);
  if (reader.take(':')) return slice(index, readIndex(reader));

  const indexes: number[] = [];
  while (index !== undefined) {
    indexes.push(index);
    if (!reader.take(',')) return items(indexes);
    index = readIndex(reader);
  }
  throw reader.expected('an index, a quoted name, * or a filter');
}

function readIndex(reader: PathReader): number | undefined {
  const digits = reader.token(INDEX);
  return digits === undefined ? undefined : Number(digits);
}
