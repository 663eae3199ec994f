import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';

import type { ApiCaller } from './api-caller';

/** Text and bytes are sent as they are, a function answers for itself, and the rest is JSON. */
export type Content = string | Buffer | object | ((response: ServerResponse) => void);
export type Files = Record<string, Content>;

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** A web server on loopback, with files in memory. It calls every file a page, as a bad hub might. */
export class FileServer {
  url = '';
  readonly files = new Map<string, Content>();
  readonly requests: string[] = [];
  private readonly server = createServer(({ url = '' }, response) => {
    this.requests.push(url);
    const content = this.files.get(decodeURIComponent(url).slice(1));
    if (typeof content === 'function') content(response);
    else if (content === undefined) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': 'text/html' }).end(bytesOf(content));
  });

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}

export function useFileServer(): FileServer {
  const server = new FileServer();
  beforeAll(() => server.start());
  afterAll(() => server.stop());
  return server;
}

/** A static hub in a folder of a file server. */
export class TestHub {
  private readonly catalog: object[] = [];

  constructor(
    private readonly server: FileServer,
    private readonly folder: string,
  ) {
    this.put({ 'packages.json': this.catalog });
  }

  get url(): string {
    return `${this.server.url}/${this.folder}`;
  }

  put(files: Files, under = ''): void {
    for (const [name, content] of Object.entries(files))
      this.server.files.set(`${this.folder}/${under}${name}`, content);
  }

  /** `id` is `name`, or `name/version`. */
  add(id: string, actions: object[], files: Files = {}, fields: object = {}): void {
    const [name, version = '1.0.0'] = id.split('/');
    this.catalog.push({ name, version, label: name, ...fields });
    this.put({ 'spec.json': specOf(actions, fields), ...files }, `packages/${name}/${version}/`);
  }
}

export function specOf(actions: object[], fields: object = {}): object {
  return { specVersion: '1.0', label: 'A package', ...fields, actions };
}

export function action(type: string, values: object, ...modifiable: string[]): object {
  const written = Object.entries(values).map(([name, value]) => {
    return { name, value, canModify: modifiable.includes(name) };
  });
  return { type, arguments: written };
}

export function recipeAction(name: string): object {
  return action('create_recipe', { name, directives: ['trim :body'] });
}

/** The bare config of a pipeline that writes a workspace's lines through one transform. */
export function configOf(workspaceId: string, transform: object, folder: string): object {
  const sink = { referenceName: 'out', path: folder, suffix: 'yyyyMMddHHmmssSSS', format: 'csv' };
  return {
    stages: [
      {
        name: 'in',
        plugin: { name: 'Workspace', type: 'batchsource', properties: { workspaceId } },
      },
      { name: 'change', plugin: { type: 'transform', ...transform } },
      { name: 'out', plugin: { name: 'File', type: 'batchsink', properties: sink } },
    ],
    connections: [
      { from: 'in', to: 'change' },
      { from: 'change', to: 'out' },
    ],
  };
}

export function wranglerOf(properties: object): object {
  const schema = { type: 'record', name: 'out', fields: [{ name: 'body', type: 'string' }] };
  return { name: 'Wrangler', properties: { schema: JSON.stringify(schema), ...properties } };
}

export function redirectTo(location: () => string): Content {
  return (response: ServerResponse) => response.writeHead(302, { location: location() }).end();
}

/** The zip library refuses to write a name that leaves the archive, so names are put in afterwards. */
export async function zipOf(files: Files, mode?: number): Promise<Buffer> {
  const zip = new ZipFile();
  const names = Object.keys(files).map((name, index) => {
    const standIn = String.fromCharCode(65 + index).repeat(name.length);
    zip.addBuffer(bytesOf(files[name]), standIn, { mode });
    return [standIn, name];
  });
  zip.end();
  let text = (await buffer(zip.outputStream)).toString('latin1');
  for (const [standIn, name] of names) text = text.replaceAll(standIn, name);
  return Buffer.from(text, 'latin1');
}

export async function tgzOf(files: Files, type: 'file' | 'symlink' = 'file'): Promise<Buffer> {
  const tar = pack();
  for (const [name, content] of Object.entries(files)) {
    if (type === 'file') tar.entry({ name }, bytesOf(content));
    else tar.entry({ name, type, linkname: String(content) });
  }
  tar.finalize();
  return gzipSync(await buffer(tar));
}

export function install(caller: ApiCaller, request: object, namespace = 'default') {
  return caller.post(`/api/v2/contexts/${namespace}/hub/install`, request);
}

export function statusesOf({ body }: { body: { steps?: { status: string }[] } }): unknown {
  return body.steps?.map(({ status }) => status) ?? body;
}

function bytesOf(content: Content): Buffer {
  if (Buffer.isBuffer(content)) return content;
  return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}
