import { JsonArray, JsonObject, type JsonValue } from '../json/json-value';
import type { Segment } from './json-path';

export type Predicate = (node: JsonValue, root: JsonValue) => boolean;

function childrenOf(node: JsonValue): Iterable<JsonValue> {
  if (node instanceof JsonArray) return node.items;
  return node instanceof JsonObject ? node.members.values() : [];
}

export function members(names: readonly string[]): Segment {
  return {
    isPlural: names.length > 1,
    narrowsNumbers: true,
    select(node, found) {
      if (!(node instanceof JsonObject)) return;
      for (const name of names) {
        const member = node.members.get(name);
        if (member !== undefined) found.push(member);
      }
    },
  };
}

/** Several names at the end of a path give one object of those members. */
export function pickedMembers(names: readonly string[]): Segment {
  return {
    isPlural: false,
    select(node, found) {
      if (!(node instanceof JsonObject)) return;
      const picked = new JsonObject();
      for (const name of names) {
        const member = node.members.get(name);
        if (member !== undefined) picked.members.set(name, member);
      }
      found.push(picked);
    },
  };
}

export function items(indexes: readonly number[]): Segment {
  return {
    isPlural: indexes.length > 1,
    select(node, found) {
      if (!(node instanceof JsonArray)) return;
      for (const index of indexes) {
        const item = node.items.at(index);
        if (item !== undefined) found.push(item);
      }
    },
  };
}

export function slice(start: number | undefined, end: number | undefined): Segment {
  return {
    isPlural: true,
    select(node, found) {
      if (!(node instanceof JsonArray)) return;
      for (const item of node.items.slice(start, end)) found.push(item);
    },
  };
}

export const WILDCARD: Segment = {
  isPlural: true,
  select(node, found) {
    for (const child of childrenOf(node)) found.push(child);
  },
};

/** Every object and array from the node down, each before those inside it. */
export const DESCENDANTS: Segment = {
  isPlural: true,
  select(node, found, root) {
    if (node instanceof JsonArray || node instanceof JsonObject) found.push(node);
    for (const child of childrenOf(node)) DESCENDANTS.select(child, found, root);
  },
};

/** Tests an object itself, or the items of an array. After `..` the items get their own turn. */
export function filter(accepts: Predicate, followsDescent: boolean): Segment {
  return {
    isPlural: true,
    select(node, found, root) {
      if (node instanceof JsonObject && accepts(node, root)) found.push(node);
      if (followsDescent || !(node instanceof JsonArray)) return;
      for (const item of node.items) if (accepts(item, root)) found.push(item);
    },
  };
}
