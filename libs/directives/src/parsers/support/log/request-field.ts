import { unescape } from 'node:querystring';

import { Column, type Row } from '@drover/engine';

import { columnName, type LogField } from './log-field';

const REQUEST = /^([A-Za-z_-]+) (.+?)(?: (HTTP)\/(\d+(?:\.\d+)?))?$/;
const URI = /^(?:[a-z][a-z0-9+.-]*:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?/i;
const QUERY_PREFIX = 'string_request_firstline_uri_query_';
const COLUMNS = [
  'http_firstline_request_firstline',
  'http_method_request_firstline_method',
  'http_uri_request_firstline_uri',
  'http_path_request_firstline_uri_path',
  'http_protocol_request_firstline_protocol',
  'http_protocol_version_request_firstline_protocol_version',
];

/** `%r`, the first line of the request. Clients send anything, so any text fits. */
export function requestField(): LogField {
  const columns = COLUMNS.map((name) => new Column(name));
  return {
    extent: /\S+ \S+(?: HTTP\/[\d.]+)?|-/y,
    fits: () => true,
    write(text, row) {
      const [, method, uri, protocol, version]: (string | undefined)[] = REQUEST.exec(text) ?? [];
      const [, path, query]: (string | undefined)[] = (uri && URI.exec(uri)) || [];
      const values = [
        text === '-' ? null : text,
        method,
        uri,
        path && decode(path),
        protocol,
        version,
      ];
      columns.forEach((column, index) => row.set(column, values[index] ?? null));
      if (query) writeQuery(query, row);
    },
  };
}

function writeQuery(query: string, row: Row): void {
  for (const parameter of query.split('&')) {
    const [name, ...value] = parameter.split('=');
    if (name === '') continue;
    row.set(QUERY_PREFIX + columnName(name), decode(value.join('=').replaceAll('+', ' ')));
  }
}

function decode(text: string): string {
  return text.includes('%') ? unescape(text) : text;
}
