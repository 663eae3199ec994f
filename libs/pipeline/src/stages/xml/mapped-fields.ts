import { type Value, ValueError } from '@drover/values';
import type { Warn } from '@drover/values/convert';

import type { ConfigureContext } from '../../contract/contexts';
import { fieldConverter } from '../../schema/convert';
import { type Field, nullable } from '../../schema/schema';
import { requireSimpleKind } from '../fields/check-fields';
import type { Pair } from '../fields/pairs';
import { compileXPath } from './compile-xpath';
import { type XmlDocument, xmlOf } from './read-document';

type Context = ConfigureContext<'xPathMappings' | 'fieldTypeMapping'>;

/** Both halves are encoded as the fields of a web form are. */
export function urlDecoded({ key, value, element }: Pair): Pair {
  const decode = (text: string): string => decodeURIComponent(text.replaceAll('+', ' '));
  try {
    return { key: decode(key), value: decode(value), element };
  } catch {
    throw new ValueError(`'${element}' has a bad escape.`, { hint: 'Write a % as %25.' });
  }
}

export function checkPaths(paths: readonly Pair[], { report }: Context): void {
  const seen = new Set<string>();
  for (const { key, value, element } of paths) {
    const cause = { property: 'xPathMappings', element } as const;
    if (seen.has(key)) report(`The field '${key}' has two XPaths.`, cause);
    seen.add(key);
    try {
      compileXPath(value);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      report(error.message, cause, 'Write a comma as %2C, and a plus as %2B.');
    }
  }
}

/** The fields of the output. `paths` is undefined while a macro hides them. */
export function typedFields(
  types: readonly Pair[],
  paths: readonly Pair[] | undefined,
  context: Context,
): Field[] {
  const fields = new Map<string, Field>();
  for (const { key, value, element } of types) {
    const cause = { property: 'fieldTypeMapping', element } as const;
    if (fields.has(key)) context.report(`The field '${key}' has two types.`, cause);
    if (paths?.every((path) => path.key !== key)) {
      context.report(`The field '${key}' has no XPath.`, cause, 'Add it to xPathMappings.');
    }
    const kind = requireSimpleKind(value, cause, context) ?? 'string';
    fields.set(key, { name: key, type: nullable(kind) });
  }

  const untyped = paths?.find(({ key }) => !fields.has(key));
  if (untyped && context.purpose === 'run') {
    const message = `The field '${untyped.key}' has an XPath but no type, and is left out.`;
    context.warn('untyped-field', () => message, 'Add it to fieldTypeMapping.');
  }
  return [...fields.values()];
}

export function fieldReader(
  field: Field,
  expression: string,
  failsOnArray: boolean,
  warn: Warn,
): (document: XmlDocument) => Value {
  const find = compileXPath(expression);
  const convert = fieldConverter(field, warn);
  return (document) => {
    const found = find(document);
    if (typeof found === 'string') return convert(found);
    if (found.length > 1 && failsOnArray) {
      throw new ValueError(`The XPath of the field '${field.name}' has ${found.length} matches.`, {
        hint: 'Narrow it, or set failOnArray to false to take the first.',
      });
    }

    const node = found.at(0);
    if (!node) return null;
    const holdsElements = Array.from(node.childNodes).some(
      (child) => child.nodeType === child.ELEMENT_NODE,
    );
    if (!holdsElements) return convert(node.textContent);
    if (field.type.kind === 'string') return xmlOf(node);
    throw new ValueError(
      `The XPath of the field '${field.name}' matches an element that holds others, which only a string can take.`,
    );
  };
}
