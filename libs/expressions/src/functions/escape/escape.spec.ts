import fc from 'fast-check';

import { escapeEcmaScript, escapeJava, escapeJson, unescapeBackslashes } from './backslashes';
import { HTML3, HTML4, XML } from './entities';

const pieces = [
  '\\',
  'u',
  '0041',
  '"',
  "'",
  '/',
  '&',
  'amp;',
  '#65;',
  '<',
  'é',
  '€',
  '😀',
  '\n',
  '\0',
];
const text = fc.string({ unit: fc.constantFrom(...pieces) });

test.each([
  ['Java', escapeJava, unescapeBackslashes],
  ['JSON', escapeJson, (escaped: string) => JSON.parse(`"${escaped}"`)],
  ['JavaScript', escapeEcmaScript, unescapeBackslashes],
  ['HTML 3', HTML3.escape, HTML3.unescape],
  ['HTML 4', HTML4.escape, HTML4.unescape],
  ['XML', XML.escape, XML.unescape],
])('escaping for %s can be undone', (_, escape, unescape) => {
  fc.assert(fc.property(text, (s) => unescape(escape(s)) === s));
});

test('references that name nothing stay', () => {
  expect(HTML4.unescape('&constructor; &#99999999999;')).toBe('&constructor; &#99999999999;');
});
