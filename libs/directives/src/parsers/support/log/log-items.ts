import { columnName, type LogField, plainField } from './log-field';
import { requestField } from './request-field';
import { timeField } from './time-field';

const WORD = /^\S+$/;
const NUMBER = /^(?:\d+|-)$/;

const PLAIN_ITEMS = new Map<string, Parameters<typeof plainField>>([
  ['a', ['ip_connection_client_ip', WORD]],
  ['A', ['ip_connection_server_ip', WORD]],
  ['b', ['bytes_response_body_bytes', NUMBER]],
  ['B', ['bytes_response_body_bytes', NUMBER]],
  ['D', ['microseconds_server_process_time', NUMBER]],
  ['f', ['filename_server_filename']],
  ['h', ['ip_connection_client_host', WORD]],
  ['H', ['protocol_request_protocol', WORD]],
  ['I', ['bytes_request_bytes', NUMBER]],
  ['k', ['number_connection_keepalivecount', NUMBER]],
  ['l', ['number_connection_client_logname', WORD]],
  ['L', ['string_request_errorlogid']],
  ['m', ['http_method_request_method', WORD]],
  ['O', ['bytes_response_bytes', NUMBER]],
  ['p', ['port_request_server_port_canonical', NUMBER]],
  ['P', ['number_connection_server_child_processid', NUMBER]],
  ['q', ['http_querystring_request_querystring']],
  ['R', ['string_request_handler']],
  ['s', ['string_request_status', WORD]],
  ['>s', ['string_request_status_last', WORD]],
  ['S', ['bytes_total_bytes', NUMBER]],
  ['T', ['seconds_response_server_processing_time', NUMBER]],
  ['u', ['string_connection_client_user']],
  ['U', ['uri_request_urlpath', undefined, /[^\s?"]*/y]],
  ['v', ['string_connection_server_name_canonical', WORD]],
  ['V', ['string_connection_server_name', WORD]],
  ['X', ['http_connectstatus_response_connection_status', WORD]],
]);

/** Items such as `%{Host}i`, whose column ends in their argument. */
const NAMING_ITEMS = new Map([
  ['i', 'http_header_request_header_'],
  ['o', 'http_header_response_header_'],
  ['C', 'http_cookie_request_cookies_'],
  ['e', 'variable_server_environment_'],
  ['n', 'string_server_module_note_'],
  ['t', 'time_localizedstring_request_receive_time_'],
  ['T', 'number_response_server_processing_time_'],
  ['x', 'variable_server_ssl_'],
]);

const KNOWN_HEADERS = new Map([
  ['referer', 'http_uri_request_referer'],
  ['user_agent', 'http_useragent_request_user_agent'],
]);

/** The field for an item of Apache's `LogFormat`; `isFinal` is its `>`. */
export function logField(letter: string, argument: string, isFinal: boolean): LogField | undefined {
  if (letter === 'r') return requestField();
  if (letter === 't' && argument === '') return timeField();

  const name = columnName(argument);
  const prefix = name === '' ? undefined : NAMING_ITEMS.get(letter);
  if (prefix !== undefined) {
    const known = letter === 'i' ? KNOWN_HEADERS.get(name) : undefined;
    return plainField(known ?? prefix + name);
  }
  const plain = (isFinal ? PLAIN_ITEMS.get(`>${letter}`) : undefined) ?? PLAIN_ITEMS.get(letter);
  return plain && plainField(...plain);
}
