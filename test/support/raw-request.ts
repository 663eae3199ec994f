import { once } from 'node:events';
import { type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { request as secureRequest, type RequestOptions } from 'node:https';
import { text } from 'node:stream/consumers';

export interface RawAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

interface RawOptions extends RequestOptions {
  /** Sends only the headers, and waits for an answer while the body is still owed. */
  withholdsBody?: boolean;
}

/** Sends what `fetch` will not: any `Host`, a repeated header, and a path just as it is spelled. */
export async function rawRequest(
  url: string,
  path: string,
  { withholdsBody, ...options }: RawOptions = {},
): Promise<RawAnswer> {
  const send = url.startsWith('https:') ? secureRequest : request;
  const sending = send(url, { ...options, path, agent: false });
  if (withholdsBody) sending.flushHeaders();
  else sending.end();

  const [answer] = (await once(sending, 'response')) as [IncomingMessage];
  const body = await text(answer);
  sending.destroy();
  return { status: answer.statusCode!, headers: answer.headers, text: body };
}
