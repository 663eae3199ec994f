import { domainToASCII } from 'node:url';

import { lazyModule } from '@drover/values';

export type TldKind = 'country' | 'generic' | 'infrastructure';

const tlds = lazyModule<readonly string[]>('tlds');

/** The countries' domains in other scripts, in Punycode. The list of domains does not mark them. */
const COUNTRY_SCRIPTS = `
  2scrj9c 3e0b707e 3hcrj9c 45br5cyl 45brj9c 4dbrk0ce 54b7fta0cc 80ao21a 90a3ac 90ae 90ais
  clchc0ea0b2g2a9gcd d1alf e1a4c fiqs8s fiqz9s fpcrj9c3d fzc2c9e2c gecrj9c h2breg3eve h2brj9c
  h2brj9c8c j1amh j6w193g kprw13d kpry57d l1acc lgbbat1ad8j mgb9awbf mgba3a4f16a mgbaam7a8h
  mgbah1a3hjkrd mgbai9azgqp6j mgbayh7gpa mgbbh1a mgbbh1a71e mgbc0a9azcg mgbcpq6gpa1a
  mgberp4a5d4ar mgbgu82a mgbpl2fh mgbtx2b mgbx4cd0ab mix891f node o3cw4h ogbpf8fl p1ai pgbs0dh
  q7ce6a qxa6a qxam rvc1e0am3e s9brj9c wgbh1c wgbl6a xkc2al3hye2a xkc2dl3a5ee0h y9a3aq yfro4i67o
  ygbi2ammx
`
  .trim()
  .split(/\s+/)
  .map((code) => `xn--${code}`);

const ASCII = /^[\0-\x7f]*$/;
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/;
const LONGEST_NAME = 253;

let kinds: ReadonlyMap<string, TldKind> | undefined;

/** What kind of top-level domain it is, ignoring case and a leading dot. */
export function tldKindOf(tld: string): TldKind | undefined {
  kinds ??= new Map(
    tlds()
      .map(asciiOf)
      .map((name) => [name, classify(name)]),
  );
  return kinds.get(asciiOf(tld.replace(/^\./, '')));
}

export function isDomainName(name: string): boolean {
  const ascii = asciiOf(name);
  const labels = ascii.replace(/\.$/, '').split('.');
  return (
    ascii.length <= LONGEST_NAME &&
    labels.length >= 2 &&
    labels.every((label) => LABEL.test(label)) &&
    tldKindOf(labels[labels.length - 1]) !== undefined
  );
}

function classify(tld: string): TldKind {
  if (tld === 'arpa') return 'infrastructure';
  return tld.length === 2 || COUNTRY_SCRIPTS.includes(tld) ? 'country' : 'generic';
}

function asciiOf(name: string): string {
  if (ASCII.test(name)) return name.toLowerCase();
  // Node reads its argument as the host of a URL, and would stop at a slash.
  return /[^\w.\-\x80-\uffff]/.test(name) ? '' : domainToASCII(name);
}
