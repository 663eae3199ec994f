import type { Family } from '../family';

export const text: Family = {
  folder: 'text',
  title: 'Text',
  directives: [
    'cut-character',
    'decode',
    'encode',
    'extract-regex-groups',
    'fill-null-or-empty',
    'find-and-replace',
    'indexsplit',
    'lowercase',
    'ltrim',
    'rtrim',
    'set-charset',
    'split',
    'split-email',
    'split-to-columns',
    'split-url',
    'stemming',
    'titlecase',
    'trim',
    'uppercase',
    'url-decode',
    'url-encode',
  ],
};
