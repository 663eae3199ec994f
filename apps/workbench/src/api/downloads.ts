import type { DownloadOptions } from '@drover/client';

import { client } from './client';
import type { WorkspaceKey } from './workspaces';

/** Long enough for the browser to have begun saving. */
const KEEP_URL_MILLIS = 60_000;

export interface Downloaded {
  readonly fileName: string;
  readonly written: number;
  readonly filtered: number;
  readonly rejected: number;
  readonly warnings: string;
}

export async function downloadResult(
  { namespace, id }: WorkspaceKey,
  options: DownloadOptions,
): Promise<Downloaded> {
  const response = await client.download(id, { ...options, namespace });
  const { headers } = response;
  const counts = new URLSearchParams(headers.get('drover-row-counts')?.replaceAll(', ', '&'));
  const fileName = await saveResponse(response, options.rows === 'rejected' ? 'rejected ' : '');
  return {
    fileName,
    written: Number(counts.get('written')),
    filtered: Number(counts.get('filtered')),
    rejected: Number(counts.get('rejected')),
    warnings: headers.get('drover-warnings') ?? '',
  };
}

/** A plain link could not carry the token, so the file passes through the page. Gives its name. */
export async function saveResponse(response: Response, namePrefix = ''): Promise<string> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const [, encodedName = 'result'] = /filename\*=UTF-8''(\S+)/.exec(disposition) ?? [];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = namePrefix + decodeURIComponent(encodedName);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MILLIS);
  return link.download;
}
