import { ValueError } from '@drover/values';
import type { SaxesParser } from 'saxes';

type Parser = Pick<SaxesParser, 'ENTITIES' | 'line' | 'column'>;

/** Short, and without markup or references, so that no entity can blow a document up. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"&<%]{0,256})"|'([^'&<%]{0,256})')\s*>/g;

/** Any other entity stays undefined, so that a reference to it is an error. */
export function definePlainEntities(parser: Parser, doctype: string): void {
  for (const entity of doctype.matchAll(PLAIN_ENTITY)) {
    parser.ENTITIES[entity[1]] = entity.at(2) ?? entity[3];
  }
}

export function malformedXml(parser: Parser, { message }: Error): ValueError {
  const problem = message.replace(/^\d+:\d+: |\.$/g, '');
  const place = `line ${parser.line}, character ${parser.column}`;
  const details = { code: 'malformed-xml' };
  return new ValueError(`It is not well-formed XML: ${problem} at ${place}.`, details);
}
