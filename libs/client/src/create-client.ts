import createFetchClient, { type Client } from 'openapi-fetch';

import { dataOf } from './drover-error';
import type { components, paths } from './generated/api';

export interface ClientOptions {
  /** Such as `http://127.0.0.1:11015`. In a browser, the page's own server by default. */
  readonly baseUrl?: string;
  /** The `access_token` from `GET /token`, for a server with authentication. */
  readonly token?: string;
  /** Sent with every request. */
  readonly headers?: Record<string, string>;
  readonly fetch?: (request: Request) => Promise<Response>;
}

interface TransferOptions {
  /** `default` by default. */
  readonly namespace?: string;
  readonly signal?: AbortSignal;
}

export interface UploadOptions extends TransferOptions {
  /** `text/csv` by default, with which the server finds the rows, whatever the file's format. */
  readonly contentType?: string;
  /** Detected by default. */
  readonly charset?: string;
  /** A regex at which to cut the file into rows. */
  readonly recordDelimiter?: string;
}

export type DownloadOptions = TransferOptions & components['schemas']['ExportRequestDto'];

/** `GET`, `POST`, `PUT` and `DELETE` reach every route. The other methods throw a `DroverError`. */
export interface DroverClient extends Client<paths> {
  /** Replaces the data of a workspace, creating it if need be. */
  upload(
    workspace: string,
    file: Blob | Uint8Array<ArrayBuffer> | string,
    options?: UploadOptions,
  ): Promise<void>;
  /** Runs a recipe on a whole workspace. The response is unread, so that it can be streamed. */
  download(workspace: string, options?: DownloadOptions): Promise<Response>;
}

export function createClient({ token, headers, ...options }: ClientOptions = {}): DroverClient {
  const credentials = token === undefined ? {} : { Authorization: `Bearer ${token}` };
  const client = createFetchClient<paths>({
    ...options,
    // Every body is a Blob, which carries its own type. A file would otherwise be labelled JSON.
    headers: { 'Content-Type': null, ...credentials, ...headers },
    bodySerializer: (body: unknown) =>
      body instanceof Blob ? body : new Blob([JSON.stringify(body)], { type: 'application/json' }),
  });

  return {
    ...client,

    async upload(id, file, { namespace = 'default', signal, ...upload } = {}) {
      const header = { charset: upload.charset, recorddelimiter: upload.recordDelimiter };
      dataOf(
        await client.POST('/api/contexts/{namespace}/workspaces/{id}/upload', {
          params: { path: { namespace, id }, header },
          body: new Blob([file], { type: upload.contentType ?? 'text/csv' }),
          signal,
        }),
      );
    },

    async download(id, { namespace = 'default', signal, ...body } = {}) {
      const result = await client.POST('/api/v2/contexts/{namespace}/workspaces/{id}/export', {
        params: { path: { namespace, id } },
        body,
        parseAs: 'stream',
        signal,
      });
      dataOf(result);
      return result.response;
    },
  };
}
