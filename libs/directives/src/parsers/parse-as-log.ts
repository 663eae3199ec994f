import { arg, Column, defineDirective, type Otherwise, withValue } from '@drover/engine';
import { describeValue } from '@drover/values';
import { utf8Text } from '@drover/values/convert/utf8';

import { TEXT_OR_BYTES } from '../support/accepted-bytes';
import { LogFormat } from './support/log/log-format';

const OTHERWISE: Otherwise = { missing: 'skip', null: 'fail', other: 'fail' };
const ERROR_COLUMN = 'log.parse.error';

export const parseAsLog = defineDirective({
  name: 'parse-as-log',
  summary: 'Splits a line of a web server’s access log into columns.',
  details: [
    'Fields are text, and `-` is null. The column itself stays. A line that does not fit stays too, with `log.parse.error` set to 1.',
    '`%h`, `%l` and `%u` set `ip_connection_client_host`, `number_connection_client_logname` and `string_connection_client_user`. `%>s` and `%b` set `string_request_status_last` and `bytes_response_body_bytes`. The Referer and User-Agent headers set `http_uri_request_referer` and `http_useragent_request_user_agent`, and any other `http_header_request_header_<name>`.',
    '`%t` sets `time_stamp_request_receive_time`, `time_epoch_request_receive_time_epoch` (milliseconds) and `time_<p>_request_receive_time_<p>`, where p is year, month, monthname, day, hour, minute, second, date or time. Those are by the line’s own clock; add `_utc` for UTC.',
    '`%r` sets `http_firstline_request_firstline`, `http_method_request_firstline_method`, `http_uri_request_firstline_uri`, `http_path_request_firstline_uri_path` and, for each query parameter, `string_request_firstline_uri_query_<name>`.',
  ],
  args: {
    column: arg.column('The line, as text or bytes.'),
    format: arg.text('An Apache `LogFormat` string, or `common` or `combined`.'),
  },
  legacy: ['column', 'text'],
  examples: [
    {
      title: 'reads the common format',
      recipe: [
        "parse-as-log :body 'common'",
        'keep :time_hour_request_receive_time_hour_utc,:string_request_firstline_uri_query_q,:bytes_response_body_bytes',
      ],
      input: [
        { body: '203.0.113.9 - - [09/Apr/2031:07:05:03 +0200] "GET /?q=red+mug HTTP/1.1" 304 -' },
      ],
      output: [
        {
          time_hour_request_receive_time_hour_utc: '5',
          string_request_firstline_uri_query_q: 'red mug',
          bytes_response_body_bytes: null,
        },
      ],
    },
    {
      title: 'marks a line that does not fit',
      recipe: ["parse-as-log :body '%h %b'", 'drop :body'],
      input: [{ body: 'web1 512' }, { body: 'web1 restarted' }],
      output: [
        { ip_connection_client_host: 'web1', bytes_response_body_bytes: '512' },
        { 'log.parse.error': '1' },
      ],
      warnings: ['unparsed-log-line'],
    },
    {
      title: 'refuses an unknown item',
      recipe: "parse-as-log :body '%h %J'",
      error: 'invalid-argument',
    },
  ],
  lineage: ({ column }, columns) => columns.generate('', [column]),
  compile({ column, format }, { fromArgument, warn }) {
    const logFormat = fromArgument('format', () => new LogFormat(format));
    const errorColumn = new Column(ERROR_COLUMN);
    const hint = `Check the format, or filter the rows that have '${ERROR_COLUMN}'.`;

    return withValue(column, TEXT_OR_BYTES, OTHERWISE, (value, row) => {
      const line = typeof value === 'string' ? value : utf8Text(value, warn);
      if (logFormat.parse(line.endsWith('\n') ? line.trimEnd() : line, row)) return;
      row.set(errorColumn, 1);
      warn('unparsed-log-line', () => `${describeValue(line)} does not fit the format.`, hint);
    });
  },
});
