import { lazyModule, ValueError } from '@drover/values';
import type { Node } from '@xmldom/xmldom';

import { readDocument, type XmlDocument } from './read-document';

// The package's own declarations would bring the browser's global types into the whole project.
interface XPathLibrary {
  parse(expression: string): {
    evaluate(options: {
      node: Node;
      namespaces: (prefix: string) => string;
      allowAnyNamespaceForNoPrefix: boolean;
    }): { stringValue(): string; toArray?(): Node[] };
  };
}

const xpath = lazyModule<XPathLibrary>('xpath');

/** The nodes that match, or the text of a result that is no nodes, as that of `count(…)`. */
export type XPath = (document: XmlDocument) => Node[] | string;

/** Throws a `ValueError` for an expression that is not XPath 1.0, as does the function it returns. */
export function compileXPath(expression: string): XPath {
  const refusing = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      const reason = (error as Error).message.replace(/\.$/, '');
      throw new ValueError(`'${expression}' is not an XPath 1.0 expression: ${reason}.`);
    }
  };

  const parsed = refusing(() => xpath().parse(expression));
  const find: XPath = ({ root, namespaceOf }) =>
    refusing(() => {
      const options = { node: root, namespaces: namespaceOf, allowAnyNamespaceForNoPrefix: true };
      const result = parsed.evaluate(options);
      return result.toArray?.() ?? result.stringValue();
    });
  // An unknown function shows only when it is called.
  find(readDocument('<trial/>', false));
  return find;
}
