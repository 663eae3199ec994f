import { ALWAYS_FAIL, arg, defineDirective, type Row, withText } from '@drover/engine';

import { parseJavaUrl, type UrlParts } from './support/java-url';

const PARTS = ['protocol', 'authority', 'host', 'port', 'path', 'filename', 'query'] as const;

export const splitUrl = defineDirective({
  name: 'split-url',
  summary: 'Appends the protocol, authority, host, port, path, filename and query of a URL.',
  details: [
    'Only the protocol is lower-cased, nothing is decoded, and the fragment is left out. The port is -1 when none is written, and the filename is the path with its query. A null gives seven nulls.',
    'A scheme other than `http`, `https`, `ftp`, `file`, `jar` and `mailto`, or none, fails the run.',
  ],
  args: { column: arg.column('The URL. It stays.') },
  legacy: ['column'],
  examples: [
    {
      title: 'takes a URL apart',
      recipe: 'split-url :url',
      input: [{ url: 'https://shop.example:8443/cart?id=7#top' }],
      output: [
        {
          url: 'https://shop.example:8443/cart?id=7#top',
          url_protocol: 'https',
          url_authority: 'shop.example:8443',
          url_host: 'shop.example',
          url_port: '8443',
          url_path: '/cart',
          url_filename: '/cart?id=7',
          url_query: 'id=7',
        },
      ],
      types: { url_port: 'Int' },
    },
    {
      title: 'fails without a scheme',
      recipe: 'split-url :url',
      input: [{ url: 'shop.example/cart' }],
      error: 'invalid-value',
    },
  ],
  lineage({ column }, columns) {
    for (const part of PARTS) columns.append(`${column.name}_${part}`, [column]);
  },
  compile({ column }) {
    const targets = PARTS.map((part) => ({ part, name: `${column.name}_${part}` }));
    const appendParts = (row: Row, url?: UrlParts): void => {
      for (const { part, name } of targets) row.append(name, url ? url[part] : null);
    };
    return withText(column, { ...ALWAYS_FAIL, null: (row) => appendParts(row) }, (text, row) =>
      appendParts(row, parseJavaUrl(text)),
    );
  },
});
