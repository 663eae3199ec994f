import {
  arg,
  type Column,
  defineDirective,
  reject,
  type Row,
  type StepContext,
} from '@drover/engine';
import { warnIfBent } from '@drover/formats/json/json-cell';
import {
  describeValue,
  Double,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  toJson,
  type Value,
  ValueError,
  writeJson,
} from '@drover/values';

import { HttpClient } from './support/http-client';

/** A value holds no `=`, except as the padding of base64. */
const HEADER = /^([\w!#$%&'*+.^`|~-]+) *= *([!-<>-~][ -<>-~]*=*)$/;

export const invokeHttp = defineDirective({
  name: 'invoke-http',
  summary: 'Posts columns to a web service, and sets columns from its reply.',
  details: [
    'Each row makes one POST, in order. Its body is a JSON object of the listed columns, without the null and missing ones. Each member of the reply, which must be a JSON object, sets a column; numbers are `Double`s. So `{"score": 4}` sets `score` to 4.0.',
    'Any problem rejects the row with code 500: a status from 300 up (redirects are not followed), a call of more than 30 seconds, or a reply of more than 16 MiB.',
    'On a server the host must be in `DROVER_ALLOW_HOSTS`, as `host:port`.',
  ],
  args: {
    url: arg.text('The address of the service.'),
    columns: arg.columns('The columns to send.'),
    headers: arg.text('Request headers, as `name=value,name=value`.').orElse(''),
  },
  legacy: ['word', 'columns', 'text'],
  examples: [
    {
      title: 'refuses a host that the operator has not allowed',
      recipe: "invoke-http 'https://geo.example/lookup' :city,:country 'X-Team=sales'",
      error: 'host-not-allowed',
    },
    {
      title: 'refuses a malformed list of headers',
      recipe: "invoke-http 'https://geo.example/lookup' :city 'X-Team'",
      error: 'invalid-argument',
    },
  ],
  lineage: (args, columns) => columns.generate('', args.columns),
  compile({ url, columns, headers }, { host, fromArgument, keepsState, warn }) {
    const client = new HttpClient(host.allowedHosts);
    const requestHeaders = fromArgument('headers', () => parseHeaders(headers));
    const address = fromArgument('url', () => client.allow(url));
    // The service may care about order, so the calls come from one thread.
    keepsState();

    return async (row) => {
      const body = requestBody(row, columns);
      let reply: JsonObject;
      try {
        reply = parseReply(await client.post(address, body, requestHeaders));
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        return reject(500, `The row sent ${describeValue(body)}. ${error.message}`);
      }
      for (const [name, member] of reply.members) row.set(name, cellOf(member, warn));
      return undefined;
    };
  },
});

function parseHeaders(list: string): Headers {
  const headers = new Headers({ 'content-type': 'application/json; charset=UTF-8' });
  if (list.trim() === '') return headers;

  list.split(',').forEach((written, index) => {
    const header = HEADER.exec(written.trim());
    const hint = "Write the list as 'name=value,name=value'.";
    if (!header) throw new ValueError(`Header ${index + 1} is not a name and a value.`, { hint });
    headers.set(header[1], header[2]);
  });
  return headers;
}

function requestBody(row: Row, columns: readonly Column[]): string {
  const body = new JsonObject();
  for (const column of columns) {
    const value = row.get(column) ?? null;
    if (value !== null) body.members.set(column.name, toJson(value));
  }
  return writeJson(body);
}

function parseReply(text: string): JsonObject {
  const reply = text.trimStart().startsWith('{') ? parseJson(text) : null;
  if (reply instanceof JsonObject) return reply;
  throw new ValueError(`The reply ${describeValue(text)} is not a JSON object.`);
}

function cellOf(member: JsonValue, warn: StepContext['warn']): Value {
  if (!(member instanceof JsonNumber)) return member;

  const number = new Double(Number(member.text));
  if (/^-?\d+$/.test(member.text) && !Number.isSafeInteger(number.value)) {
    const message = (): string => `The reply's ${member.text} became ${number.toString()}.`;
    warn('lost-precision', message, 'Have the service send long identifiers as strings.');
  } else {
    warnIfBent(member, number, warn);
  }
  return number;
}
