import type { CsvDialect } from '@drover/engine';

import { outsideQuotes } from './excerpt';

/** The delimiters that people choose, the likeliest first. */
export const USUAL_DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

/** Characters that also stand inside ordinary values, and so part fields only on good evidence. */
const DOUBTFUL_DELIMITERS: readonly string[] = Array.from(' :#=!$%&*@\\、，');

// eslint-disable-next-line no-control-regex -- Hive and others part fields with control characters
const RARE_DELIMITER = /[\x01-\x08\x0e-\x1f^~`¦§¬¤·；｜]/g;

/** The share of the delimiters that a space must follow for it to be padding. */
const PADDED_SHARE = 0.7;

export function isDoubtful(delimiter: string): boolean {
  return DOUBTFUL_DELIMITERS.includes(delimiter);
}

/** The delimiters worth trying on these lines. An unusual one must be on half of them. */
export function candidateDelimiters(lines: readonly string[]): string[] {
  const text = lines.join('\n');
  const bareLines = lines.map(outsideQuotes);
  const unusual = [...new Set(text.match(RARE_DELIMITER)), ...DOUBTFUL_DELIMITERS].filter(
    (each) =>
      text.includes(each) &&
      bareLines.filter((line) => line.includes(each)).length * 2 >= lines.length,
  );
  const present = [...USUAL_DELIMITERS.filter((each) => text.includes(each)), ...unusual];
  return present.map((each) => (isAlwaysDoubled(each, bareLines) ? each + each : each));
}

function isAlwaysDoubled(character: string, lines: readonly string[]): boolean {
  if (character !== ':' && character !== '|') return false;
  const pair = character + character;
  return lines.every(
    (line) => line.includes(pair) && !line.replaceAll(pair, '').includes(character),
  );
}

/** The dialects with this delimiter of which the text shows a sign, the plainest first. */
export function candidateDialects(text: string, delimiter: string): CsvDialect[] {
  const dialects: CsvDialect[] = [];
  for (const quote of opensField("'", text, delimiter) ? ['"', "'"] : ['"']) {
    const hasEscapes = text.includes(`\\${quote}`) || text.includes(`\\${delimiter}`);
    for (const skipsSpaces of paddings(text, delimiter, quote)) {
      for (const escape of hasEscapes && delimiter !== '\\' ? [quote, '\\'] : [quote]) {
        dialects.push({ delimiter, quote, escape, skipsSpaces });
      }
    }
  }
  return dialects;
}

function opensField(quote: string, text: string, delimiter: string): boolean {
  const places = ['\n', delimiter, `${delimiter} `];
  return text.startsWith(quote) || places.some((before) => text.includes(before + quote));
}

function paddings(text: string, delimiter: string, quote: string): boolean[] {
  if (delimiter === ' ') return / {2}|^ | $/m.test(text) ? [true, false] : [false];
  if (!text.includes(`${delimiter} `)) return [false];

  const bare = quote === '"' ? outsideQuotes(text) : text.replace(/\B'[^'\n]*'\B/g, "''");
  const following = bare.split(delimiter).slice(1);
  const filled = following.filter((piece) => piece !== '' && piece[0] !== '\n');
  const padded = filled.filter((piece) => piece[0] === ' ');
  if (padded.length > 0 && padded.length >= filled.length * PADDED_SHARE) return [true];
  return padded.some((piece) => piece.trimStart()[0] === quote) ? [false, true] : [false];
}
