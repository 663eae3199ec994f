import { runRecipe } from '../../../../test/support/run-recipe';

async function parse(format: string, body: string | Buffer) {
  return (await runRecipe(`parse-as-log :body '${format}'`, [{ body }])).rows[0];
}

test('reads a combined line with escaped quotes, from bytes', async () => {
  const line =
    '::1 - Ana Roe [31/Dec/2030:23:05:03 -0130] "GET /a%20b?Q=%C3%A9&flag HTTP/2.0" 200 5 "-" "say \\"hi\\" "';
  expect(await parse('combined', Buffer.from(line))).toMatchObject({
    ip_connection_client_host: '::1',
    number_connection_client_logname: null,
    string_connection_client_user: 'Ana Roe',
    time_epoch_request_receive_time_epoch: String(Date.UTC(2031, 0, 1, 0, 35, 3)),
    time_monthname_request_receive_time_monthname: 'December',
    time_minute_request_receive_time_minute: '5',
    time_time_request_receive_time_time: '23:05:03',
    time_date_request_receive_time_date_utc: '2031-01-01',
    http_path_request_firstline_uri_path: '/a b',
    string_request_firstline_uri_query_q: 'é',
    string_request_firstline_uri_query_flag: '',
    string_request_status_last: '200',
    http_uri_request_referer: null,
    http_useragent_request_user_agent: 'say \\"hi\\" ',
  });
});

test('reads a format as a server’s configuration spells it', async () => {
  const format = '%v:%p %U%q \\"%{X-Forwarded-For}i\\" %r %D';
  expect(await parse(format, 'shop:443 /a?b=1 "x, y" GET / HTTP/1.0 17')).toMatchObject({
    port_request_server_port_canonical: '443',
    uri_request_urlpath: '/a',
    http_querystring_request_querystring: '?b=1',
    http_header_request_header_x_forwarded_for: 'x, y',
    http_uri_request_firstline_uri: '/',
    microseconds_server_process_time: '17',
  });
});

test('keeps a line whose request is not HTTP', async () => {
  expect(await parse('"%r" %>s', '"\\x16\\x03" 400')).toMatchObject({
    http_firstline_request_firstline: '\\x16\\x03',
    http_method_request_firstline_method: null,
  });
});

test.each(['h [30/Feb/2031:00:00:00 +0000]', 'h [01/Feb/2031:00:00:00 +0000] more', ''])(
  'sets nothing but the mark on %j',
  async (body) => expect(await parse('%h %t', body)).toEqual({ body, 'log.parse.error': '1' }),
);
