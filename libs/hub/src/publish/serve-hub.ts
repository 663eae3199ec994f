import { createServer, type IncomingMessage, type Server } from 'node:http';

import { headersOfFile } from '../file-headers';
import { Hub } from '../hub';
import { HubError, reasonOf } from '../hub-error';
import { FolderSource } from '../sources/folder-source';
import { MOST_LOCAL_MEBIBYTES } from './check-hub';

/** Whatever else lies in the folder, such as a key, is not part of the hub. */
const HUB_PATH =
  /^(?:(?:packages|categories|metadata)\.json$|packages\/|categories\/|groups(?:\/|$))/;

interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Buffer;
}

/** A server of a built hub's folder, in every layout. It is not listening yet. */
export function createHubServer(hubFolder: string): Server {
  return createServer((request, response) => {
    void answer(hubFolder, request).then(({ status, headers, body }) => {
      response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
    });
  });
}

async function answer(hubFolder: string, { method, url = '/' }: IncomingMessage): Promise<Answer> {
  if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'A hub answers only GET');
  try {
    const path = decodeURIComponent(url.split('?')[0]).slice(1);
    const hub = new Hub(new FolderSource(hubFolder), MOST_LOCAL_MEBIBYTES);
    const body = HUB_PATH.test(path) && (await hub.file(path));
    if (body) return { status: 200, headers: headersOfFile(path, body), body };
    return refusal(404, 'The hub has no such file. Its catalogue is packages.json');
  } catch (error) {
    const isMistake =
      error instanceof HubError ? error.kind === 'invalid' : error instanceof URIError;
    return refusal(isMistake ? 400 : 500, reasonOf(error));
  }
}

function refusal(status: number, message: string): Answer {
  const body = Buffer.from(`${message}.\n`);
  return { status, headers: { ...headersOfFile('refusal.txt', body), allow: 'GET, HEAD' }, body };
}
