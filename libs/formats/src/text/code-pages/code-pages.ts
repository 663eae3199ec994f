/** The letters beyond ASCII that a language uses, the commonest first. */
export type Alphabet = string;

export interface CodePage {
  readonly name: string;
  /** How unlikely the code page is before the text is seen, in bits. */
  readonly rarity: number;
  /** Those of its languages, the most written first. */
  readonly alphabets?: readonly Alphabet[];
  /** For a code page of two bytes a character: how unlikely the character with this code is. */
  readonly pairCost?: (code: number, character: string) => number;
}

const WESTERN = [
  'éèàçêôîâûëïùœü', // French
  'üäößé', // German
  'óíáéñúü', // Spanish
  'ãçáéíóêõúâôà', // Portuguese
  'àèòùéìóíç', // Italian and Catalan
  'äåöé', // Swedish and Finnish
  'øåæé', // Danish and Norwegian
  'éüöäáóíñçèøåãëôêßæúàâï', // Names from many countries
  'ëéïèöü', // Dutch
  'ðáíóþæöúéý', // Icelandic
];
const CENTRAL = [
  'łęążóśćńź', // Polish
  'íáěéřýčžšůúňťďó', // Czech
  'áíýčéžšúťľňôóäďĺŕ', // Slovak
  'áéöóőíüúű', // Hungarian
  'čšžćđ', // Croatian and Slovene
  'ăţşîâ', // Romanian
];
const CYRILLIC = [
  'оаеинтрслвкмдпуяыгзбчйьхжшюцщфэъё', // Russian and Bulgarian
  'оаніивертскдлумпязьбгчхцїйжюшєщфґ', // Ukrainian
  'аиоенрстјвдуклмпзгбчшцћњжхљфђџ', // Serbian
];
const GREEK = ['αοιετνσρκπμληςυάίόέγδωήύχθφβώξζψϊΐϋ'];
const TURKISH = ['ıüşçğöİâî'];
const BALTIC = ['šėųįžūąčę', 'āēīšūņļžķģč', 'äõüöšž'];
const HEBREW = ['יוהלארתמבנשעדקםחפסכגטצןזךףץ'];
const ARABIC = ['اليمونرتبةدعسفكقهحجأشصىطخإزضغثذئءظؤآ'];

/** Each standard puts its everyday characters in one block, and its rare ones elsewhere. */
const EVERYDAY = 11;
const RARE = 19;

function isWithin(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

function shiftJisCost(code: number): number {
  if (isWithin(code, 0x829f, 0x8396) || code === 0x815b) return 7;
  if (isWithin(code, 0xa1, 0xdf)) return 8;
  return isWithin(code, 0x889f, 0x9872) || isWithin(code, 0x8140, 0x829a) ? EVERYDAY : RARE;
}

function eucJpCost(code: number): number {
  if (isWithin(code, 0xa4a1, 0xa5f6) || code === 0xa1bc) return 7;
  return isEucEveryday(code, 0xcfd3) ? EVERYDAY + 1 : RARE;
}

function gbkCost(code: number): number {
  return isEucEveryday(code, 0xd7f9) ? EVERYDAY : RARE;
}

function big5Cost(code: number): number {
  return isWithin(code, 0xa440, 0xc67e) || isWithin(code, 0xa140, 0xa17e) ? EVERYDAY + 0.5 : RARE;
}

/** Most Korean syllables have a plain first consonant and vowel, and a plain ending or none. */
function eucKrCost(code: number, character: string): number {
  if (!isEucEveryday(code, 0xc8fe)) return RARE;
  const rareParts = character.normalize('NFD').match(/[ᄁᄄᄈᄊ쨔ᅤᅨᅫᅰᅱᆩᆪᆬ-ᆮᆰ-ᆶᆹᆻᆽ-ᇂ]/g) ?? [];
  return 9 + 4 * rareParts.length;
}

function isEucEveryday(code: number, last: number): boolean {
  const isPunctuation = isWithin(code, 0xa1a1, 0xa1bf) || isWithin(code, 0xa3a1, 0xa3fe);
  return (code & 0xff) >= 0xa1 && (isPunctuation || isWithin(code, 0xb0a1, last));
}

export const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', rarity: 0, alphabets: WESTERN },
  { name: 'windows-1250', rarity: 5, alphabets: CENTRAL },
  { name: 'windows-1251', rarity: 5, alphabets: CYRILLIC },
  { name: 'windows-1253', rarity: 7, alphabets: GREEK },
  { name: 'windows-1254', rarity: 6, alphabets: TURKISH },
  { name: 'windows-1255', rarity: 9, alphabets: HEBREW },
  { name: 'windows-1256', rarity: 9, alphabets: ARABIC },
  { name: 'windows-1257', rarity: 9, alphabets: BALTIC },
  { name: 'ISO-8859-2', rarity: 8, alphabets: CENTRAL },
  { name: 'KOI8-R', rarity: 7, alphabets: CYRILLIC },
  { name: 'cp866', rarity: 9, alphabets: CYRILLIC },
  { name: 'macintosh', rarity: 7, alphabets: WESTERN },
  { name: 'cp850', rarity: 7, alphabets: WESTERN },
  { name: 'cp437', rarity: 8, alphabets: WESTERN },
  { name: 'Shift_JIS', rarity: 6, pairCost: shiftJisCost },
  { name: 'EUC-JP', rarity: 9, pairCost: eucJpCost },
  { name: 'GBK', rarity: 6, pairCost: gbkCost },
  { name: 'Big5', rarity: 7, pairCost: big5Cost },
  { name: 'EUC-KR', rarity: 7, pairCost: eucKrCost },
];
