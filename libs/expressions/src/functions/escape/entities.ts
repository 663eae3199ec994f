import { lazyModule } from '@drover/values';

type Entity = readonly [name: string, character: string];

const html4 = lazyModule<Record<string, string>>('character-entities-html4');

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|([A-Za-z\d]+));/g;
const CANDIDATE = /[&<>"'\u00a0-\uffff]/g;
const LAST_CODE_POINT = 0x10ffff;

/** A set of named character references. */
class Entities {
  private readonly characters: ReadonlyMap<string, string>;
  private readonly references: ReadonlyMap<string, string>;

  constructor(entities: readonly Entity[]) {
    this.characters = new Map(entities);
    this.references = new Map(entities.map(([name, character]) => [character, `&${name};`]));
  }

  readonly escape = (text: string): string =>
    text.replace(CANDIDATE, (character) => this.references.get(character) ?? character);

  /** Also reads numeric references. An unknown name stays. */
  readonly unescape = (text: string): string =>
    text.replace(REFERENCE, (reference, decimal?: string, hex?: string, name?: string) => {
      if (name !== undefined) return this.characters.get(name) ?? reference;
      const code = hex === undefined ? Number(decimal) : parseInt(hex, 16);
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : reference;
    });
}

export const HTML4 = new Entities(Object.entries(html4()));
export const HTML3 = new Entities(
  Object.entries(html4()).filter(([, character]) => character <= '\u00ff'),
);
export const XML = new Entities([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** The controls but tab, LF, CR and NEL; the two non-characters; and halves of surrogate pairs. */
const RESTRICTED_IN_XML = /(?![\t\n\r\u0085])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Drops restricted characters below `firstAllowed` or beyond the controls, and numbers the rest. */
function xmlEscaper(firstAllowed: number): (text: string) => string {
  return (text) =>
    XML.escape(text).replace(RESTRICTED_IN_XML, (character) => {
      const code = character.charCodeAt(0);
      return code >= firstAllowed && code <= 0x9f ? `&#${code};` : '';
    });
}

export const escapeXml10 = xmlEscaper(0x7f);
export const escapeXml11 = xmlEscaper(0x01);
