import { analyse } from 'chardet';
import { decode, encode } from 'iconv-lite';

import { CODE_PAGES, type CodePage } from './code-pages';
import { alphabeticCost, ideographicCost } from './text-cost';

const MAX_EXCERPT_LENGTH = 1500;

/** It gives every byte a character, so it serves when no other code page decodes the sample. */
const LAST_RESORT = 'ISO-8859-1';

/** What chardet's full confidence is worth, in bits. It knows common characters and trigrams. */
const CHARDET_WEIGHT = 10;
const CHARDET_NAMES = new Map([
  ['ISO-8859-1', 'windows-1252'],
  ['ISO-8859-7', 'windows-1253'],
  ['ISO-8859-8', 'windows-1255'],
  ['ISO-8859-9', 'windows-1254'],
  ['GB18030', 'GBK'],
]);

/** Of the code pages in which the sample decodes, the one that gives the likeliest text. */
export function bestCodePage(sample: Buffer): string {
  const excerpt = wordsBeyondAscii(sample);
  const confidences = new Map(
    analyse(excerpt).map(({ name, confidence }) => [CHARDET_NAMES.get(name) ?? name, confidence]),
  );
  const ranked = CODE_PAGES.map((page) => {
    const support = ((confidences.get(page.name) ?? 0) / 100) * CHARDET_WEIGHT;
    return { name: page.name, cost: page.rarity + costIn(page, excerpt) - support };
  }).sort((a, b) => a.cost - b.cost);

  return ranked.find(({ name }) => decodes(sample, name))?.name ?? LAST_RESORT;
}

/** Only these words tell code pages apart. No byte below `@` is ever half of a character. */
function wordsBeyondAscii(sample: Buffer): Buffer {
  const words = new Set<string>();
  let length = 0;
  for (const [word] of sample
    .toString('latin1')
    .matchAll(/(?<![@-\xff])[@-~]*[\x80-\xff][@-\xff]*/g)) {
    if (!words.has(word)) length += word.length;
    words.add(word.slice(0, MAX_EXCERPT_LENGTH));
    if (length > MAX_EXCERPT_LENGTH) break;
  }
  return Buffer.from([...words].join(' '), 'latin1');
}

function costIn({ name, alphabets = [], pairCost }: CodePage, excerpt: Buffer): number {
  const text = decode(excerpt, name);
  if (!pairCost) return alphabeticCost(text, alphabets);
  return ideographicCost(text, (character) => {
    const code = encode(character, name).reduce((sum, byte) => sum * 256 + byte, 0);
    return pairCost(code, character);
  });
}

function decodes(sample: Buffer, charset: string): boolean {
  const text = decode(sample, charset);
  const damage = text.search(/[\x80-\x9f\ufffd]/);
  if (damage < 0) return true;
  // The end of the sample may cut a character of two bytes.
  return damage === text.length - 1 && text.length < sample.length;
}
