import { Reshape } from '@drover/engine';

import { CORE_PLUGINS } from '../artifacts';
import type { ConfigureContext, ProblemCause } from '../contract/contexts';
import { property } from '../contract/property';
import { defineStage } from '../contract/stage';
import { setValueAt, valueAt } from '../schema/records';
import { describeType, type Field, findField, type Schema } from '../schema/schema';
import { requireField, requireSimpleKind, simpleKindNamed } from './fields/check-fields';
import { type Pair, pairsProperty } from './fields/pairs';
import { canConvert, simpleConverter } from './fields/simple-conversion';

const PROPERTIES = {
  drop: property.list('The fields to drop.').orElse([]),
  keep: property.list('The only fields to keep. They stay in their order.').orElse([]),
  convert: pairsProperty('New types, as `field:type,field:type`.').orElse([]),
  rename: pairsProperty('New names, as `old:new,old:new`.').orElse([]),
};

interface Properties {
  readonly drop?: readonly string[];
  readonly keep?: readonly string[];
  readonly convert?: readonly Pair[];
  readonly rename?: readonly Pair[];
}

type Context = ConfigureContext<keyof typeof PROPERTIES>;

export const projection = defineStage({
  name: 'Projection',
  type: 'transform',
  artifact: CORE_PLUGINS,
  summary: 'Drops or keeps fields, then converts them, then renames them.',
  details: [
    'The types are boolean, int, long, float, double, bytes and string. Any of them converts to a string or to bytes, strings are parsed, and numbers only widen: int, long, float, double. The bytes of a number are its big-endian form.',
  ],
  properties: PROPERTIES,
  examples: [
    {
      title: 'drops, converts and renames',
      properties: { drop: 'body', convert: 'id:long', rename: 'id:key' },
      input: [{ body: '7,Ana', id: '7', name: 'Ana' }],
      output: [{ key: '7', name: 'Ana' }],
      types: { key: 'long' },
    },
    {
      title: 'keeps two fields and swaps their names',
      properties: { keep: 'b, a', rename: 'a:b,b:a' },
      input: [{ a: 'first', b: 'second', c: 'third' }],
      output: [{ b: 'first', a: 'second' }],
    },
    {
      title: 'fails on text that is no number',
      properties: { convert: 'id:int' },
      input: [{ id: 'seven' }],
      failure: `The field 'id' (int) cannot take "seven".`,
    },
    {
      title: 'refuses to narrow a number',
      properties: { convert: 'id:int' },
      inputSchema: { id: 'long' },
      problems: ["Cannot convert the field 'id' from long to int."],
    },
    {
      title: 'refuses both drop and keep',
      properties: { drop: 'a', keep: 'b' },
      inputSchema: { a: 'string', b: 'string' },
      problems: ['Can not specify both drop and keep. One should be empty or null'],
    },
  ],
  configure(properties, context) {
    checkSelection(properties, context);
    checkConversions(properties.convert ?? [], context);
    checkRenames(properties.rename ?? [], context);

    const { inputSchema, isUnknown } = context;
    if (!inputSchema || (['drop', 'keep', 'convert', 'rename'] as const).some(isUnknown)) {
      return undefined;
    }
    const projected = project(inputSchema, properties);
    checkNames(projected, properties.rename ?? [], context);
    return { name: `${inputSchema.name}.projected`, fields: projected.map(({ to }) => to) };
  },
  start(properties, { inputSchema, warn }) {
    const projected = project(inputSchema, properties);
    const conversions = projected
      .filter(({ from, to }) => from.type.kind !== to.type.kind)
      .map(({ from, to, position }) => ({
        position,
        convert: simpleConverter(from.type.kind, { name: from.name, type: to.type }, warn),
      }));
    const reshape = new Reshape(({ columns }) =>
      projected.map(({ to, position }) => ({ name: to.name, slot: columns[position].slot })),
    );
    return (row) => {
      for (const { position, convert } of conversions) {
        setValueAt(row, position, convert(valueAt(row, position)));
      }
      row.reshape(reshape);
    };
  },
});

interface ProjectedField {
  readonly from: Field;
  /** In the input. */
  readonly position: number;
  readonly to: Field;
}

function project(input: Schema, properties: Properties): ProjectedField[] {
  const { drop = [], keep = [], convert = [], rename = [] } = properties;
  return input.fields.flatMap((from, position) => {
    if (keep.length > 0 ? !keep.includes(from.name) : drop.includes(from.name)) return [];
    const isAbout = ({ key }: Pair): boolean => key === from.name;
    const kind = simpleKindNamed(convert.find(isAbout)?.value ?? '');
    const type = kind ? { kind, isNullable: from.type.isNullable } : from.type;
    return { from, position, to: { name: rename.find(isAbout)?.value ?? from.name, type } };
  });
}

function checkSelection({ drop = [], keep = [] }: Properties, context: Context): void {
  const { inputSchema, purpose, report, warn } = context;
  if (drop.length > 0 && keep.length > 0) {
    const causes = [{ property: 'keep' }, { property: 'drop' }] as const;
    report('Can not specify both drop and keep. One should be empty or null', causes);
    return;
  }
  for (const name of keep) requireField(name, { property: 'keep', element: name }, context);
  if (!inputSchema || drop.length === 0) return;

  if (inputSchema.fields.every(({ name }) => drop.includes(name))) {
    report('Cannot drop every field of the input.', { property: 'drop' });
  }
  const absent = drop.find((name) => !findField(inputSchema, name));
  if (absent !== undefined && purpose === 'run') {
    warn('missing-field', () => `The input has no field '${absent}' to drop.`);
  }
}

function checkConversions(conversions: readonly Pair[], context: Context): void {
  const seen = new Set<string>();
  for (const { key, value, element } of conversions) {
    const cause = { property: 'convert', element } as const;
    const field = requireField(key, cause, context);
    const kind = requireSimpleKind(value, cause, context);
    if (seen.has(key)) context.report(`Cannot convert the field '${key}' twice.`, cause);
    seen.add(key);
    if (field && kind && !canConvert(field.type.kind, kind)) {
      context.report(
        `Cannot convert the field '${key}' from ${describeType(field.type)} to ${kind}.`,
        [cause, { inputField: key }],
        'A Wrangler stage can, with set-type.',
      );
    }
  }
}

function checkRenames(renames: readonly Pair[], context: Context): void {
  const causeOf = ({ element }: Pair): ProblemCause<'rename'> => ({ property: 'rename', element });
  renames.forEach((pair, index) => {
    requireField(pair.key, causeOf(pair), context);
    if (pair.value === '')
      context.report(`The field '${pair.key}' has no new name.`, causeOf(pair));

    const other = renames
      .slice(0, index)
      .find(({ key, value }) => key === pair.key || value === pair.value);
    if (!other) return;
    const message =
      other.key === pair.key
        ? `Cannot rename '${pair.key}' to both '${other.value}' and '${pair.value}'.`
        : `Cannot rename more than one field to '${pair.value}'.`;
    context.report(message, [other, pair].map(causeOf));
  });
}

function checkNames(
  projected: readonly ProjectedField[],
  renames: readonly Pair[],
  { report }: Context,
): void {
  const renamed = new Set(renames.map(({ key }) => key));
  const kept = new Set(projected.map(({ from }) => from.name));
  for (const { key, value, element } of renames) {
    if (!kept.has(key) || !kept.has(value) || renamed.has(value)) continue;
    const causes = [{ property: 'rename', element }, { inputField: value }] as const;
    report(`The records already have a field '${value}'.`, causes, 'Drop it, or rename it too.');
  }
}
