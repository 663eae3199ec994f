import {
  CLOSE_BRACE,
  form,
  MOST_LEVELS,
  OPEN_BRACE,
  setLimit,
  skipColon,
  skipSpaces,
  skipString,
  skipValue,
} from './json-values';
import {
  byteAt,
  COMMA,
  DECLINED,
  Form,
  LAYOUT,
  MOST_CELLS,
  NEW_LAYOUT,
  putCell,
  QUOTE,
} from './memory';

const VALUE_FOLLOWS: i32 = 0x3d; // =

// An object's layout is its keys and its nesting, as text: {"a":1,"b":{"c":2}} is a"=b"{c"="}"}.
// That of the last object stands at LAYOUT, so the caller reads keys only when they change.
let length = 0;
let version = 0;

let layoutEnd = 0;
let count = 0;

export function layoutLength(): i32 {
  return length;
}

/** Changes whenever the layout does. */
export function layoutVersion(): i32 {
  return version;
}

/**
 * Notes the members of the object from `start` to `end`, going into `depth` levels of objects, and
 * returns how many there are. `base` is where the window starts in its chunk.
 */
export function splitObject(start: i32, end: i32, base: i32, depth: i32): i32 {
  const afterEnd = byteAt(end);
  store<u8>(end, 0);
  setLimit(end);
  layoutEnd = NEW_LAYOUT;
  count = 0;

  const open = skipSpaces(start);
  const close = byteAt(open) === OPEN_BRACE ? splitMembers(open, base, depth, 1) : DECLINED;
  const isWhole = close !== DECLINED && skipSpaces(close) === end;
  store<u8>(end, afterEnd);
  if (!isWhole) return DECLINED;

  if (!isSameLayout()) {
    length = layoutEnd - NEW_LAYOUT;
    memory.copy(LAYOUT, NEW_LAYOUT, length + 16);
    version++;
  }
  return count;
}

function splitMembers(open: i32, base: i32, depth: i32, level: i32): i32 {
  let position = skipSpaces(open + 1);
  let hasMember = byteAt(position) !== CLOSE_BRACE;
  while (hasMember) {
    const keyEnd = byteAt(position) === QUOTE ? inline.always(skipString(position)) : DECLINED;
    if (keyEnd === DECLINED || form !== Form.Text || count === MOST_CELLS) return DECLINED;
    const start = inline.always(skipColon(keyEnd));
    if (start === DECLINED) return DECLINED;

    const isUnpacked = level < depth && byteAt(start) === OPEN_BRACE;
    addToLayout(position + 1, keyEnd, isUnpacked ? OPEN_BRACE : VALUE_FOLLOWS);
    if (isUnpacked && level >= MOST_LEVELS) return DECLINED;
    let end: i32;
    if (byteAt(start) === QUOTE) end = inline.always(skipString(start));
    else end = isUnpacked ? splitMembers(start, base, depth, level + 1) : skipValue(start, level);
    if (end === DECLINED) return DECLINED;
    if (!isUnpacked) {
      const quotes = form === Form.Text ? 1 : 0;
      putCell(count++, form, base + start + quotes, base + end - quotes);
    }

    position = inline.always(skipSpaces(end));
    hasMember = byteAt(position) === COMMA;
    if (hasMember) position = inline.always(skipSpaces(position + 1));
  }
  if (byteAt(position) !== CLOSE_BRACE) return DECLINED;
  store<u8>(layoutEnd++, QUOTE);
  store<u8>(layoutEnd++, CLOSE_BRACE);
  return position + 1;
}

function addToLayout(start: i32, end: i32, mark: i32): void {
  for (let offset = 0; offset < end - start; offset += 16) {
    v128.store(layoutEnd + offset, v128.load(start + offset));
  }
  layoutEnd += end - start;
  store<u8>(layoutEnd++, mark);
}

function isSameLayout(): bool {
  v128.store(layoutEnd, i8x16.splat(0));
  if (layoutEnd - NEW_LAYOUT !== length) return false;
  for (let offset = 0; offset < length; offset += 16) {
    const difference = v128.xor(v128.load(offset, LAYOUT), v128.load(offset, NEW_LAYOUT));
    if (v128.any_true(difference)) return false;
  }
  return true;
}
