import { lazyModule } from '../lazy-module';
import { ValueError } from '../value-error';

/** The text before and after the digits. */
export type Affixes = readonly [prefix: string, suffix: string];

export interface CurrencyStyle {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly groupMark: string;
  readonly decimalMark: string;
  readonly decimals: number;
}

const runtimeStyles = lazyModule<typeof import('./runtime-style')>('./runtime-style', __filename);

function style(prefix: string, suffix: string, [groupMark, decimalMark]: string): CurrencyStyle {
  return {
    positive: [prefix, suffix],
    negative: [`-${prefix}`, suffix],
    groupMark,
    decimalMark,
    decimals: 2,
  };
}

/** Java 8's formats, which existing recipes depend on. Today's locale data differs from them. */
const JAVA_STYLES = new Map<string, CurrencyStyle>([
  ['en_US', { ...style('$', '', ',.'), negative: ['($', ')'] }],
  ['en_CA', style('$', '', ',.')],
  ['en_AU', style('$', '', ',.')],
  ['en_GB', style('£', '', ',.')],
  ['en_IE', style('€', '', ',.')],
  ['de_DE', style('', ' €', '.,')],
  ['es_ES', style('', ' €', '.,')],
  ['fr_FR', style('', ' €', '\u00a0,')],
  ['it_IT', style('€ ', '', '.,')],
  ['pt_BR', style('R$ ', '', '.,')],
  ['ja_JP', { ...style('\uffe5', '', ',.'), decimals: 0 }],
]);

/** A language alone stands for its most likely country. */
export function currencyStyleOf(locale: string): CurrencyStyle {
  if (!/^[a-z]{2}(?:_[A-Z]{2})?$/.test(locale)) {
    const hint = "Give a language and a country, such as 'en_US' or 'de_DE'.";
    throw new ValueError(`'${locale}' is not a locale.`, { hint });
  }
  const language = locale.slice(0, 2);
  const country = locale.slice(3) || (new Intl.Locale(language).maximize().region ?? 'ZZ');
  return (
    JAVA_STYLES.get(`${language}_${country}`) ?? runtimeStyles().runtimeStyle(language, country)
  );
}
