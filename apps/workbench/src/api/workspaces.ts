import { dataOf } from '@drover/client';

import { client, type Schemas, utf8Bytes } from './client';
import { sendWithProgress } from './send-with-progress';

const WORKSPACES = '/api/v2/contexts/{namespace}/workspaces';
const WORKSPACE = `${WORKSPACES}/{id}` as const;
const LONGEST_NAME = 255;

export type Workspace = Schemas['WorkspaceDto'];

export interface WorkspaceKey {
  readonly namespace: string;
  readonly id: string;
}

export async function listWorkspaces(namespace: string, signal: AbortSignal): Promise<Workspace[]> {
  const { values } = dataOf(
    await client.GET(WORKSPACES, { params: { path: { namespace } }, signal }),
  );
  return values.toSorted((first, second) => second.updatedTimeMillis - first.updatedTimeMillis);
}

export async function getWorkspace(path: WorkspaceKey, signal?: AbortSignal): Promise<Workspace> {
  return dataOf(await client.GET(WORKSPACE, { params: { path }, signal }));
}

export async function updateWorkspace(
  path: WorkspaceKey,
  body: Schemas['UpdateWorkspaceDto'],
): Promise<void> {
  dataOf(await client.POST(WORKSPACE, { params: { path }, body }));
}

export async function deleteWorkspace(path: WorkspaceKey): Promise<void> {
  dataOf(await client.DELETE(WORKSPACE, { params: { path } }));
}

/** Gives the id of the new workspace. */
export async function uploadFile(
  namespace: string,
  { file, charset }: { file: File; charset?: string },
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<string> {
  if (file.size === 0) throw new Error(`${file.name} is empty.`);
  const name = file.name.replace(/\p{Cc}/gu, ' ').slice(0, LONGEST_NAME);
  return dataOf(
    await client.POST(`${WORKSPACES}/upload`, {
      params: { path: { namespace }, header: { file: utf8Bytes(name.trim() || 'file'), charset } },
      // With this type, the server finds the rows whatever the file's format is.
      body: file.slice(0, file.size, 'text/csv'),
      fetch: sendWithProgress(file, onProgress),
      signal,
    }),
  );
}

export async function suggestSteps(path: WorkspaceKey, signal?: AbortSignal): Promise<string[]> {
  return dataOf(await client.GET(`${WORKSPACE}/suggest`, { params: { path }, signal })).directives;
}
