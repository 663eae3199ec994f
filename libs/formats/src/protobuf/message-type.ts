import { isUtf8 } from 'node:buffer';

import { lazyModule, ValueError } from '@drover/values';
import { common, Namespace, parse, Root, Type } from 'protobufjs';

const descriptors = lazyModule<unknown>('protobufjs/ext/descriptor');

/** Loading the descriptor extension adds this to `Root`. */
interface DescriptorReader {
  fromDescriptor(descriptorSet: Uint8Array, options: { keepCase: boolean }): Root;
}

// eslint-disable-next-line no-control-regex -- text has none of these, and every descriptor set does
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;

/** Finds a message, by its full or short name, in `.proto` text or a compiled descriptor set. */
export function loadMessageType(schema: Buffer, name: string): Type {
  const types = typesIn(loadSchema(schema));
  const type =
    types.find(({ fullName }) => fullName === `.${name}`) ??
    types.find(({ fullName }) => fullName.endsWith(`.${name}`));
  if (type) return type;

  const listed = types.map(({ fullName }) => fullName.slice(1)).join(', ') || 'none';
  const details = { code: 'invalid-schema' };
  throw new ValueError(`The schema has no message '${name}'. It has ${listed}.`, details);
}

function loadSchema(schema: Buffer): Root {
  const text = schema.toString();
  try {
    return isUtf8(schema) && !CONTROL_CHARACTER.test(text)
      ? fromText(text)
      : fromDescriptors(schema);
  } catch (error) {
    const message = `The schema is not valid .proto text or a descriptor set (${String(error)}).`;
    throw new ValueError(message, { code: 'invalid-schema' });
  }
}

/** Of imports, only Google's well-known types are found: no file is ever opened. */
function fromText(text: string): Root {
  const { root, imports = [] } = parse(text, { keepCase: true });
  for (const file of imports) root.addJSON(common.get(file)?.nested ?? {});
  root.resolveAll();
  return root;
}

function fromDescriptors(descriptorSet: Buffer): Root {
  descriptors();
  return (Root as unknown as DescriptorReader).fromDescriptor(descriptorSet, { keepCase: true });
}

function typesIn(namespace: Pick<Namespace, 'nestedArray'>): Type[] {
  const inner = namespace.nestedArray.filter((each) => each instanceof Namespace);
  return [...inner.filter((each) => each instanceof Type), ...inner.flatMap(typesIn)];
}
