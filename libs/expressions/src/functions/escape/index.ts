import { defineFunction, type FunctionDefinition, param } from '../../contract';
import { escapeEcmaScript, escapeJava, escapeJson, unescapeBackslashes } from './backslashes';
import { escapeXml10, escapeXml11, HTML3, HTML4, XML } from './entities';

const SPECIAL_IN_CSV = /[,"\r\n]/;

function escapeCsv(text: string): string {
  return SPECIAL_IN_CSV.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Quotes that were not needed stay, as in Commons Lang. */
function unescapeCsv(text: string): string {
  const inner = text.slice(1, -1);
  const isQuoted = text.startsWith('"') && text.endsWith('"') && SPECIAL_IN_CSV.test(inner);
  return isQuoted ? inner.replaceAll('""', '"') : text;
}

function translation(
  [name, ...aliases]: readonly string[],
  summary: string,
  translate: (text: string) => string,
  [s, result]: readonly [input: string, result: string],
): FunctionDefinition {
  return defineFunction({
    name,
    aliases,
    summary,
    parameters: [param.string('s').nullGives(null)],
    returns: 'string',
    call: translate,
    examples: [{ expression: `escape:${name}(s)`, input: { s }, result }],
  });
}

export const title = 'Escaping for HTML, XML, Java, JSON and CSV';

export const functions = [
  translation(
    ['escapeHtml4'],
    'Writes `& < > "` and the other named characters of HTML 4 as entities.',
    HTML4.escape,
    ['<é €>', '&lt;&eacute; &euro;&gt;'],
  ),
  translation(['escapeHtml3'], 'As `escapeHtml4`, with only the names of Latin-1.', HTML3.escape, [
    'é €',
    '&eacute; €',
  ]),
  translation(
    ['unescapeHtml4'],
    'Reads the entities of HTML 4 and numeric references. Unknown names stay.',
    HTML4.unescape,
    ['&euro;&#53; &tree;', '€5 &tree;'],
  ),
  translation(
    ['unescapeHtml3'],
    'As `unescapeHtml4`, with only the names of Latin-1.',
    HTML3.unescape,
    ['&eacute;&euro;', 'é&euro;'],
  ),
  translation(['escapeXml'], 'Writes the five entities of XML.', XML.escape, [
    "<é'>",
    '&lt;é&apos;&gt;',
  ]),
  translation(
    ['escapeXml10'],
    'As `escapeXml`, and drops the characters that XML 1.0 cannot hold.',
    escapeXml10,
    ['a\u0001&b', 'a&amp;b'],
  ),
  translation(
    ['escapeXml11'],
    'As `escapeXml`, and writes control characters by number.',
    escapeXml11,
    ['a\u0001&b', 'a&#1;&amp;b'],
  ),
  translation(
    ['unescapeXml'],
    'Reads the five entities of XML and numeric references.',
    XML.unescape,
    ['&lt;&#xE9;&gt;', '<é>'],
  ),
  translation(
    ['escapeJava'],
    'Backslashes `"`, `\\`, controls and everything beyond ASCII.',
    escapeJava,
    ['"é"\n', '\\"\\u00E9\\"\\n'],
  ),
  translation(['escapeJson'], 'As `escapeJava`, and also `/`.', escapeJson, ['a/b', 'a\\/b']),
  translation(['escapeEcmaScript'], "As `escapeJava`, and also `/` and `'`.", escapeEcmaScript, [
    "it's",
    "it\\'s",
  ]),
  translation(
    ['unescapeJava', 'unescapeJson', 'unescapeEcmaScript'],
    'Reads the backslash escapes of Java, JSON and JavaScript.',
    unescapeBackslashes,
    ['\\u00E9\\/\\t', 'é/\t'],
  ),
  translation(
    ['escapeCsv'],
    'Quotes a field that holds a comma, a quote or a line break.',
    escapeCsv,
    ['Roe, Ana', '"Roe, Ana"'],
  ),
  translation(['unescapeCsv'], 'Undoes `escapeCsv`.', unescapeCsv, ['"5"" nail"', '5" nail']),
];
