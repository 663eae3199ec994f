import { lazyModule } from '../lazy-module';
import { UNICODE_WORD } from './anchors';
import { type CharacterSet, complement, setOf } from './character-set';
import type * as Blocks from './unicode-blocks';

const blocks = lazyModule<typeof Blocks>('./unicode-blocks', __filename);

const POSIX = new Map([
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['ASCII', '\\x00-\\x7f'],
  ['Alpha', 'a-zA-Z'],
  ['Digit', '0-9'],
  ['Alnum', 'a-zA-Z0-9'],
  ['Punct', '!-/:-@\\[-`{-~'],
  ['Graph', '!-~'],
  ['Print', ' -~'],
  ['Blank', ' \\t'],
  ['Cntrl', '\\x00-\\x1f\\x7f'],
  ['XDigit', '0-9a-fA-F'],
  ['Space', ' \\t-\\r'],
]);

const IGNORABLE = '\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';
const IDENTIFIER_START = '\\p{L}\\p{Nl}';
const IDENTIFIER_PART = `${IDENTIFIER_START}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`;

/** Java's own names. Most stand for a method of `Character`. */
const JAVA_CLASSES = new Map([
  ['all', '\\s\\S'],
  ['L1', '\\x00-\\xff'],
  ['LD', '\\p{L}\\p{Nd}'],
  ['javaLowerCase', '\\p{Lowercase}'],
  ['javaUpperCase', '\\p{Uppercase}'],
  ['javaTitleCase', '\\p{Lt}'],
  ['javaAlphabetic', '\\p{Alphabetic}'],
  ['javaIdeographic', '\\p{Ideographic}'],
  ['javaDigit', '\\p{Nd}'],
  ['javaDefined', '\\p{Assigned}'],
  ['javaLetter', '\\p{L}'],
  ['javaLetterOrDigit', '\\p{L}\\p{Nd}'],
  ['javaJavaIdentifierStart', `${IDENTIFIER_START}\\p{Sc}\\p{Pc}`],
  ['javaJavaIdentifierPart', `${IDENTIFIER_PART}\\p{Sc}`],
  ['javaUnicodeIdentifierStart', IDENTIFIER_START],
  ['javaUnicodeIdentifierPart', IDENTIFIER_PART],
  ['javaIdentifierIgnorable', IGNORABLE],
  ['javaSpaceChar', '\\p{Z}'],
  [
    'javaWhitespace',
    '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  ],
  ['javaISOControl', '\\p{Cc}'],
  ['javaMirrored', '\\p{Bidi_Mirrored}'],
]);

const VISIBLE = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';

/** What `\p{IsName}` means, and `\p{Name}` for a POSIX name under flag `U`. */
const UNICODE_PROPERTIES: readonly (readonly [names: RegExp, members: string])[] = [
  [/^alpha(betic)?$/i, '\\p{Alphabetic}'],
  [/^letter$/i, '\\p{L}'],
  [/^ideographic$/i, '\\p{Ideographic}'],
  [/^lower(case)?$/i, '\\p{Lowercase}'],
  [/^upper(case)?$/i, '\\p{Uppercase}'],
  [/^titlecase$/i, '\\p{Lt}'],
  [/^(white_?)?space$/i, '\\p{White_Space}'],
  [/^(control|cntrl)$/i, '\\p{Cc}'],
  [/^punct(uation)?$/i, '\\p{P}'],
  [/^(hex_?|x)digit$/i, '\\p{Nd}\\p{Hex_Digit}'],
  [/^assigned$/i, '\\p{Assigned}'],
  [/^noncharacter(_code_|code)point$/i, '\\p{Noncharacter_Code_Point}'],
  [/^digit$/i, '\\p{Nd}'],
  [/^alnum$/i, '\\p{Alphabetic}\\p{Nd}'],
  [/^blank$/i, '\\p{Zs}\\t'],
  [/^graph$/i, VISIBLE],
  [/^print$/i, `${VISIBLE}\\p{Zs}`],
  [/^word$/i, UNICODE_WORD],
  [/^join_?control$/i, '\\p{Join_Control}'],
];

/** The set that `\p{name}` stands for, or `\P{name}` when `negated`. */
export function namedClass(
  name: string,
  unicodeClasses: boolean,
  negated: boolean,
): CharacterSet | undefined {
  const members = membersOf(name, unicodeClasses);
  if (members === undefined) return undefined;
  return negated ? complement(setOf(members)) : setOf(members);
}

function membersOf(name: string, unicodeClasses: boolean): string | undefined {
  const value = name.slice(name.indexOf('=') + 1);
  if (/^(sc|script)=/i.test(name)) return script(value);
  if (/^(blk|block)=/i.test(name)) return blocks().blockMembers(value);
  if (/^(gc|general_category)=/i.test(name)) return category(value);

  const bare = name.slice(2);
  if (name.startsWith('In')) return blocks().blockMembers(bare);
  if (name.startsWith('Is')) return unicodeProperty(bare) ?? category(bare) ?? script(bare);
  return (unicodeClasses && POSIX.has(name) ? unicodeProperty(name) : undefined) ?? category(name);
}

function unicodeProperty(name: string): string | undefined {
  return UNICODE_PROPERTIES.find(([names]) => names.test(name))?.[1];
}

function category(name: string): string | undefined {
  const own = POSIX.get(name) ?? JAVA_CLASSES.get(name);
  return own ?? (/^[A-Z][a-zC]?$/.test(name) ? ifKnown(`\\p{gc=${name}}`) : undefined);
}

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const spelled = name.toLowerCase().replace(/(?<=^|_)./g, (initial) => initial.toUpperCase());
  return ifKnown(`\\p{sc=${spelled}}`);
}

function ifKnown(property: string): string | undefined {
  try {
    return new RegExp(property, 'u').source;
  } catch {
    return undefined;
  }
}
