import { JsonObject, List, MapValue, toJson, type Value } from '@drover/values';
import type { SchemaTree } from 'hyparquet';

import type { NoteTaker } from '../input/input-options';
import type { LeafCursor } from './leaf-cursor';
import type { Levels } from './read-pages';

/** Gives a field's next value at each call. */
type Read<Result = Value> = () => Result;

/**
 * Puts a field together from its stored columns. A list becomes a `List`, which `flatten` takes,
 * and a struct or a map a JSON object, which `parse-as-json` takes.
 */
export function fieldReader(
  field: SchemaTree,
  cursors: ReadonlyMap<SchemaTree, LeafCursor>,
  note: NoteTaker,
): Read {
  return new FieldAssembler(cursors, note).field(field, { definition: 0, repetition: 0 });
}

class FieldAssembler {
  constructor(
    private readonly cursors: ReadonlyMap<SchemaTree, LeafCursor>,
    private readonly note: NoteTaker,
  ) {}

  field(node: SchemaTree, above: Levels): Read {
    const repetition = node.element.repetition_type;
    if (repetition === 'REQUIRED') return this.content(node, above);
    if (repetition === 'REPEATED') {
      const readItems = this.repeated(node, above, (levels) => this.content(node, levels));
      return () => new List(readItems());
    }

    const definition = above.definition + 1;
    const read = this.content(node, { ...above, definition });
    const leaves = this.cursorsUnder(node);
    const [first] = leaves;
    return () => {
      if (first.definition >= definition) return read();
      for (const leaf of leaves) leaf.skip();
      return null;
    };
  }

  private content(node: SchemaTree, levels: Levels): Read {
    const cursor = this.cursors.get(node);
    if (cursor) {
      cursor.start(levels);
      return () => cursor.take();
    }

    const { element, children } = node;
    const type = element.logical_type?.type ?? element.converted_type;
    const isWrapper = children.length === 1 && children[0].element.repetition_type === 'REPEATED';
    const isMap = isWrapper && (type === 'MAP' || type === 'MAP_KEY_VALUE');
    if (isMap && children[0].children.length === 2) return this.map(node, levels);
    if (isMap || (isWrapper && type === 'LIST')) return this.list(node, levels);
    if (type === 'VARIANT') {
      this.note({
        code: 'variant-not-decoded',
        message: `The column '${node.path[0]}' is a Parquet variant, and is read as its stored parts.`,
        hint: 'Export the column as JSON.',
      });
    }
    return this.struct(node, levels);
  }

  private list({ element, children: [entry] }: SchemaTree, above: Levels): Read {
    // Older writers leave out the group round each item, and these names are how that is told.
    const isBare =
      entry.children.length !== 1 ||
      ['array', `${element.name}_tuple`].includes(entry.element.name);
    const readItems = this.repeated(entry, above, (levels) =>
      isBare ? this.content(entry, levels) : this.field(entry.children[0], levels),
    );
    return () => new List(readItems());
  }

  private map({ children: [entry] }: SchemaTree, above: Levels): Read {
    const readEntries = this.repeated(entry, above, (levels): Read<[Value, Value]> => {
      const [readKey, readValue] = entry.children.map((child) => this.field(child, levels));
      return () => [readKey(), readValue()];
    });
    return () => {
      const entries = readEntries();
      const object = toJson(new MapValue(entries)) as JsonObject;
      if (object.members.size < entries.length) {
        this.note({
          code: 'repeated-map-key',
          message: `A map in the column '${entry.path[0]}' repeats a key. Its last value is kept.`,
        });
      }
      return object;
    };
  }

  private struct({ children }: SchemaTree, levels: Levels): Read {
    const members = children.map(
      (child) => [child.element.name, this.field(child, levels)] as const,
    );
    return () => new JsonObject(new Map(members.map(([name, read]) => [name, toJson(read())])));
  }

  private repeated<Item>(
    node: SchemaTree,
    above: Levels,
    itemReader: (levels: Levels) => Read<Item>,
  ): Read<Item[]> {
    const levels = { definition: above.definition + 1, repetition: above.repetition + 1 };
    const readItem = itemReader(levels);
    const leaves = this.cursorsUnder(node);
    const [first] = leaves;
    return () => {
      if (first.definition < levels.definition) {
        for (const leaf of leaves) leaf.skip();
        return [];
      }
      const items = [readItem()];
      while (first.repetition >= levels.repetition) items.push(readItem());
      return items;
    };
  }

  private cursorsUnder(node: SchemaTree): LeafCursor[] {
    const cursor = this.cursors.get(node);
    return cursor ? [cursor] : node.children.flatMap((child) => this.cursorsUnder(child));
  }
}
