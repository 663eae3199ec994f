import { isEmail, isIPv6, isUrl } from './addresses';
import { isDomainName, tldKindOf } from './domains';

test.each([
  ['"ana roe"@example.org', true],
  [' ana@bücher.de ', true],
  ['ana@[192.0.2.1]', true],
  ['ana@192.0.2.1', false],
  ['ana@example.org.', false],
  ['ana roe@example.org', false],
  [`${'a'.repeat(65)}@example.org`, false],
])('isEmail(%j) is %s', (text, expected) => expect(isEmail(text)).toBe(expected));

test.each([
  ['FTP://ana:pw@192.0.2.1:21/a/../b', true],
  ['http://[2001:db8::1]/', true],
  ['http://example.org?next=//a', true],
  ['http://example.org:65536', false],
  ['http://example.org/a//b', false],
  ['http://example.org/a b', false],
  ['http://localhost/', false],
  ['file://example.org/a', false],
])('isUrl(%j) is %s', (text, expected) => expect(isUrl(text)).toBe(expected));

test('an IPv6 address may end in an IPv4 one, but has no zone', () => {
  expect(isIPv6('::ffff:192.0.2.1')).toBe(true);
  expect(isIPv6('fe80::1%eth0')).toBe(false);
});

test('a label has at most 63 characters and no outer hyphen', () => {
  expect(isDomainName(`${'a'.repeat(63)}.org`)).toBe(true);
  expect(isDomainName(`${'a'.repeat(64)}.org`)).toBe(false);
  expect(isDomainName('a-.org')).toBe(false);
});

test.each([
  ['рф', 'country'],
  ['XN--P1AI', 'country'],
  ['москва', 'generic'],
  ['arpa', 'infrastructure'],
  ['example', undefined],
])('the top-level domain %s is %s', (tld, kind) => expect(tldKindOf(tld)).toBe(kind));
