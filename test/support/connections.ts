import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

import { type Answer, type TestServer, V2 } from './test-server';

export const CONN =
  '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/default/connections';

export function connectionBody(connector: string, properties: object = {}) {
  return { description: 'For a test', plugin: { name: connector, type: 'connector', properties } };
}

/** One saved connection, as a client uses it. */
export class TestConnection {
  readonly route: string;

  constructor(
    private readonly server: TestServer,
    readonly name: string,
  ) {
    this.route = `${CONN}/${encodeURIComponent(name)}`;
  }

  async save(connector: string, properties?: object): Promise<this> {
    const answer = await this.server.put(this.route, connectionBody(connector, properties));
    expect([answer.status, answer.text]).toEqual([200, '']);
    return this;
  }

  browse(path: string, limit?: number): Promise<Answer> {
    return this.server.post(`${this.route}/browse`, { path, limit });
  }

  async namesAt(path: string): Promise<string[]> {
    const { body } = await this.browse(path);
    return body.entities.map((entity: { name: string }) => entity.name);
  }

  sample(path: string, properties?: object, limit?: number): Promise<Answer> {
    return this.server.post(`${this.route}/sample`, { path, properties, limit });
  }

  /** Samples into a new workspace, and returns its route. */
  async open(path: string, properties?: object, limit?: number): Promise<string> {
    const request = { connection: this.name, sampleRequest: { path, properties, limit } };
    const answer = await this.server.post(`${V2}/workspaces`, request);
    expect(answer.body).toEqual(expect.any(String));
    return `${V2}/workspaces/${answer.body}`;
  }

  async execute(workspace: string, directives: string[] = []) {
    return (await this.server.post(`${workspace}/execute`, { directives })).body;
  }
}

/** Starts a server of the test's own on loopback, and returns its port. */
export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}
