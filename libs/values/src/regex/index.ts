export { compileRegex } from './java-regex';
export type { JavaRegex, Occurrences, RegexMatch, Replacer } from './java-regex';
