import type { LegacyMark } from './syntax';

/** A spelling from Wrangler's first syntax, and the directive that it stands for today. */
export interface OldName {
  readonly directive: string;
  readonly legacy: readonly LegacyMark[];
  /** An argument that the old name implies, which goes before or after those written. */
  readonly first?: string;
  readonly last?: boolean;
}

const SET_HEADERS: OldName = { directive: 'set-headers', legacy: ['columns'] };
const IF_TRUE: OldName = { directive: 'filter-row', legacy: ['expression'], last: true };
const IF_FALSE: OldName = { ...IF_TRUE, last: false };
const IF_MATCHED: OldName = {
  directive: 'filter-by-regex',
  legacy: ['column', 'text'],
  first: 'if-matched',
};
const IF_NOT_MATCHED: OldName = { ...IF_MATCHED, first: 'if-not-matched' };

export const OLD_NAMES: ReadonlyMap<string, OldName> = new Map([
  ['set-columns', SET_HEADERS],
  ['filter-row-if-true', IF_TRUE],
  ['filter-row-if-false', IF_FALSE],
  ['filter-row-if-matched', IF_MATCHED],
  ['filter-row-if-not-matched', IF_NOT_MATCHED],
]);

/** Old names of two words, by their first and then their second word. */
export const OLD_PHRASES: ReadonlyMap<string, ReadonlyMap<string, OldName>> = new Map([
  [
    'set',
    new Map<string, OldName>([
      ['column', { directive: 'set-column', legacy: ['column', 'expression'] }],
      ['columns', SET_HEADERS],
    ]),
  ],
  [
    'filter-rows-on',
    new Map<string, OldName>([
      ['condition-true', IF_TRUE],
      ['condition-false', IF_FALSE],
      ['regex-match', IF_MATCHED],
      ['regex-not-match', IF_NOT_MATCHED],
      ['empty-or-null-columns', { directive: 'filter-empty-or-null', legacy: ['columns'] }],
    ]),
  ],
]);

/** Directives that Wrangler's manual still shows but that it has removed, with what to do instead. */
export const REMOVED_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ['format-unix-timestamp', 'Use parse-timestamp, then format-date.'],
  ['parse-as-xml', 'Use parse-xml-to-json.'],
  ['xpath', 'Use parse-xml-to-json, then json-path.'],
  ['xpath-array', 'Use parse-xml-to-json, then json-path.'],
]);
