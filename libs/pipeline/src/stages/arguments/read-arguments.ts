import {
  doubleText,
  floatText,
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  ValueError,
} from '@drover/values';
import {
  parseJavaDouble,
  parseJavaFloat,
  parseJavaInt,
  parseJavaLong,
  parseJavaShort,
} from '@drover/values/convert';

import { type Field, typeNamed } from '../../schema/schema';
import { schemaJson } from '../../schema/schema-json';

const SHAPE_HINT = 'It looks like {"arguments":[{"name":"dir","value":"/in"}]}.';
const MOST_CHARACTERS = 64 * 1024 * 1024;

type Json = JsonValue | undefined;

const TEXT_BY_TYPE = new Map<string, (value: Json) => string>([
  ['string', textIn],
  ['short', (value) => String(parseJavaShort(textIn(value)))],
  ['int', (value) => String(parseJavaInt(textIn(value)))],
  ['long', (value) => String(parseJavaLong(textIn(value)))],
  ['float', (value) => floatText(parseJavaFloat(textIn(value)))],
  ['double', (value) => doubleText(parseJavaDouble(textIn(value)))],
  ['char', characterIn],
  ['array', (value) => itemsIn(value).map(textIn).join('\n')],
  [
    'map',
    (value) => Array.from(membersIn(value), ([key, item]) => `${key}:${textIn(item)}`).join(),
  ],
  ['schema', schemaIn],
]);

/** The arguments of a document, each as text. `importText` fetches the text at a URL. */
export async function readArguments(
  document: string,
  importText: (url: string) => Promise<string>,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  let characters = 0;
  for (const [index, item] of listIn(document).entries()) {
    const members = item instanceof JsonObject ? item.members : undefined;
    const name = members?.get('name');
    if (!members || typeof name !== 'string' || name === '') {
      throw new ValueError(`Argument ${index + 1} of the document has no name.`, {
        hint: SHAPE_HINT,
      });
    }
    const text = await argumentText(members, importText).catch((error: unknown) => {
      if (!(error instanceof ValueError)) throw error;
      throw new ValueError(`The argument '${name}' cannot be set. ${error.message}`, error.details);
    });
    texts.set(name, text);
    characters += text.length;
    if (characters > MOST_CHARACTERS) {
      throw new ValueError(`The arguments hold more than ${MOST_CHARACTERS} characters.`);
    }
  }
  return texts;
}

function listIn(document: string): readonly JsonValue[] {
  let json: JsonValue;
  try {
    json = parseJson(document);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new ValueError(`The document of arguments cannot be read. ${error.message}`, {
      hint: SHAPE_HINT,
    });
  }
  const list = json instanceof JsonObject ? json.members.get('arguments') : undefined;
  if (list instanceof JsonArray) return list.items;
  throw new ValueError('The document has no list of arguments.', { hint: SHAPE_HINT });
}

async function argumentText(
  members: ReadonlyMap<string, JsonValue>,
  importText: (url: string) => Promise<string>,
): Promise<string> {
  const value = members.get('value') ?? null;
  if (value === null) throw new ValueError('Its value is null.');
  const type = textIn(members.get('type') ?? 'string').toLowerCase();
  if (type === 'import') return importText(textIn(value));

  const textOf = TEXT_BY_TYPE.get(type);
  if (textOf) return textOf(value);
  const hint = `The types are ${[...TEXT_BY_TYPE.keys(), 'import'].join(', ')}.`;
  throw new ValueError(`'${type}' is not a type.`, { hint });
}

function textIn(json: Json): string {
  if (json instanceof JsonNumber) return json.text;
  if (typeof json === 'string' || typeof json === 'boolean') return String(json);
  throw new ValueError('It needs text, a number or a boolean where it has none.');
}

function characterIn(json: Json): string {
  const [first] = Array.from(textIn(json)) as (string | undefined)[];
  if (first === undefined) throw new ValueError('Its value has no character.');
  return first;
}

function itemsIn(json: Json): readonly JsonValue[] {
  if (json instanceof JsonArray) return json.items;
  throw new ValueError('Its value is not a list.');
}

function membersIn(json: Json): ReadonlyMap<string, JsonValue> {
  if (json instanceof JsonObject) return json.members;
  throw new ValueError('It needs a JSON object where it has none.');
}

function schemaIn(json: Json): string {
  const fields = itemsIn(json).map((item): Field => {
    const members = membersIn(item);
    const word = textIn(members.get('type'));
    const type = typeNamed(word.toLowerCase() === 'short' ? 'int' : word);
    const isNullable = textIn(members.get('nullable') ?? true).toLowerCase() === 'true';
    return { name: textIn(members.get('name')), type: { ...type, isNullable } };
  });
  return JSON.stringify(schemaJson({ name: 'record', fields }));
}
