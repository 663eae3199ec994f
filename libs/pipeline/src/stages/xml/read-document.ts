import { definePlainEntities, malformedXml } from '@drover/formats/xml/strict-parsing';
import { lazyModule, ValueError } from '@drover/values';
import type { Document, Node } from '@xmldom/xmldom';

const saxes = lazyModule<typeof import('saxes')>('saxes');
const xmldom = lazyModule<typeof import('@xmldom/xmldom')>('@xmldom/xmldom');

/** Deeper nesting would overflow the stack of whatever walks the tree. */
const MOST_LEVELS = 256;

export interface XmlDocument {
  readonly root: Document;
  /** The namespace that the document gives a prefix. */
  readonly namespaceOf: (prefix: string) => string;
}

/**
 * Builds a tree without comments. The parser is saxes, which unlike xmldom's own refuses all XML
 * that is not well formed. It can load nothing.
 */
export function readDocument(xml: string, allowsDoctype: boolean): XmlDocument {
  const root = new (xmldom().DOMImplementation)().createDocument(null, '');
  const namespaces = new Map<string, string>();
  const parser = new (saxes().SaxesParser)({ xmlns: true, resolvePrefix: undeclaredNamespace });
  const open: Node[] = [root];
  let text = '';

  const addText = (piece: string): void => {
    if (open.length > 1) text += piece;
  };
  const endText = (): void => {
    if (text !== '') open[open.length - 1].appendChild(root.createTextNode(text));
    text = '';
  };

  parser.on('doctype', (doctype) => {
    if (!allowsDoctype) throw new ValueError('It has a DOCTYPE, which disallowDocTypeDTD forbids.');
    definePlainEntities(parser, doctype);
  });
  parser.on('opentag', (tag) => {
    if (open.length > MOST_LEVELS) parser.fail(`nesting goes past ${MOST_LEVELS} levels.`);
    endText();
    const element = root.createElementNS(tag.uri || null, tag.name);
    for (const { uri, name, value } of Object.values(tag.attributes)) {
      element.setAttributeNS(uri || null, name, value);
    }
    for (const [prefix, uri] of Object.entries(tag.ns)) {
      if (!namespaces.has(prefix)) namespaces.set(prefix, uri);
    }
    open.push(open[open.length - 1].appendChild(element));
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    endText();
    open.pop();
  });
  parser.on('error', (error) => {
    throw malformedXml(parser, error);
  });

  try {
    parser.write(xml.trim()).close();
  } catch (error) {
    if (!(error instanceof xmldom().DOMException)) throw error;
    throw malformedXml(parser, error);
  }
  namespaces.set('xml', xmldom().NAMESPACE.XML);
  return { root, namespaceOf: (prefix) => namespaces.get(prefix) ?? undeclaredNamespace(prefix) };
}

/** A piece of a larger document may use a prefix that was declared outside it. */
function undeclaredNamespace(prefix: string): string {
  return prefix === '' ? '' : `urn:prefix:${prefix}`;
}

export function xmlOf(node: Node): string {
  return new (xmldom().XMLSerializer)().serializeToString(node);
}
