export const V1 = '/api/contexts/default';
export const V2 = '/api/v2/contexts/default';

export interface Answer {
  status: number;
  headers: Headers;
  bytes: Buffer;
  text: string;
  /** The parsed JSON, if that is what came. */
  body: ReturnType<typeof JSON.parse>;
}

type Sent = object | string | Uint8Array;

/** Makes requests of a server, as one user or as nobody. */
export abstract class ApiCaller {
  abstract readonly url: string;
  abstract readonly fetch: (request: Request) => Promise<Response>;

  /** An object is sent as JSON. Nothing gets a `Content-Type` unless `headers` has one. */
  async request(method: string, route: string, sent?: Sent, headers: Record<string, string> = {}) {
    const response = await this.fetch(
      new Request(this.url + route, { method, headers, body: bytesOf(sent) }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const isJson = response.headers.get('content-type')?.startsWith('application/json');
    const body = isJson && text !== '' ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, bytes, text, body } as Answer;
  }

  get(route: string, headers?: Record<string, string>): Promise<Answer> {
    return this.request('GET', route, undefined, headers);
  }

  post(route: string, sent?: Sent, headers?: Record<string, string>): Promise<Answer> {
    return this.request('POST', route, sent, headers);
  }

  put(route: string, sent?: Sent, headers?: Record<string, string>): Promise<Answer> {
    return this.request('PUT', route, sent, headers);
  }

  delete(route: string, headers?: Record<string, string>): Promise<Answer> {
    return this.request('DELETE', route, undefined, headers);
  }

  async upload(id: string, file: string | Uint8Array, headers: Record<string, string> = CSV) {
    const answer = await this.post(`${V1}/workspaces/${id}/upload`, file, headers);
    expect(answer.body).toMatchObject({ status: 200 });
  }

  /** Request 1.0 on a workspace. `sections` replace the request's own. */
  execute(id: string, directives: readonly string[], sections: object = {}): Promise<Answer> {
    const request = { version: '1.0', recipe: { directives }, ...sections };
    return this.post(`${V1}/workspaces/${id}/execute`, request);
  }
}

const CSV = { 'content-type': 'text/csv' };

function bytesOf(sent: Sent | undefined): Uint8Array | undefined {
  if (sent === undefined || sent instanceof Uint8Array) return sent;
  return Buffer.from(typeof sent === 'string' ? sent : JSON.stringify(sent));
}
