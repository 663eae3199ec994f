import { isIPv4 } from 'node:net';

import { isEmail, isIP, isIPv6, isUrl } from './addresses';
import { isDomainName, tldKindOf } from './domains';
import { textCheck } from './text-check';

export const internet = [
  textCheck('isIPv4', 'Whether it is four parts of 0 to 255, without leading zeros.', isIPv4, [
    '192.0.2.1',
    '192.0.02.1',
  ]),
  textCheck('isIPv6', 'Whether it is eight groups of hex, or fewer with one `::`.', isIPv6, [
    '2001:db8::1',
    '2001::db8::1',
  ]),
  textCheck('isIP', 'Whether it is an IPv4 or IPv6 address.', isIP, ['192.0.2.1', '192.0.2']),
  textCheck(
    'isDomainTld',
    "Whether it is in IANA's list of top-level domains, ignoring case and a leading dot.",
    (s) => tldKindOf(s) !== undefined,
    ['.COM', 'localhost'],
  ),
  textCheck(
    'isGenericTld',
    'Whether it is a generic top-level domain.',
    (s) => tldKindOf(s) === 'generic',
    ['org', 'de'],
  ),
  textCheck(
    'isCountryTld',
    "Whether it is a country's top-level domain.",
    (s) => tldKindOf(s) === 'country',
    ['de', 'org'],
  ),
  textCheck(
    'isDomainName',
    'Whether it is two or more valid labels that end in a top-level domain.',
    isDomainName,
    ['www.example.org', 'www.example'],
  ),
  textCheck(
    'isEmail',
    'Whether the trimmed text is an address at a domain name or a bracketed IP address.',
    isEmail,
    ['ana.roe@example.org', 'ana..roe@example.org'],
  ),
  textCheck(
    'isUrl',
    'Whether it is an http, https or ftp URL with a valid host, port and path.',
    isUrl,
    ['https://example.org:8443/a?b=1', 'https://example.org/../a'],
  ),
];
