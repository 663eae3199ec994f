import { setTimeout as sleep } from 'node:timers/promises';

import type { OpenAPIObject } from '@nestjs/swagger';
import { Client } from 'pg';

import { ApiCaller } from './api-caller';
import { ApiContract } from './api-contract';
import { type Finished, type Running, startDrover } from './command';
import { TemporaryFolder } from './temporary-folder';

export { type Answer, V1, V2 } from './api-caller';

/** Every server of a test file is the same build, so the first one's document serves for all. */
let contract: ApiContract | undefined;

/**
 * The built server in its own process, on loopback, with its own embedded PostgreSQL by default.
 * Any response that its OpenAPI document does not describe fails the test.
 */
export class TestServer extends ApiCaller {
  url = '';
  process!: Running;
  readonly data = new TemporaryFolder();

  constructor(private readonly settings: NodeJS.ProcessEnv = {}) {
    super();
  }

  async start(settings: NodeJS.ProcessEnv = {}, args: readonly string[] = []): Promise<this> {
    const env = { PORT: '0', DROVER_DATA_DIR: this.data.root, ...this.settings, ...settings };
    this.process = startDrover(['serve', ...args], { env });
    [this.url] = await this.process.prints(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
    contract ??= new ApiContract(
      (await (await fetch(`${this.url}/openapi.json`)).json()) as OpenAPIObject,
    );
    return this;
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Finished> {
    this.process.child.kill(signal);
    return this.process.finished;
  }

  async dispose(): Promise<void> {
    if (this.process) await this.stop();
    this.data.remove();
  }

  /** The embedded database, while the server runs. */
  get databaseUrl(): string {
    const port = this.data.read('postgres/data/postmaster.pid').split('\n')[3];
    return `postgres://drover:${this.data.read('postgres/password')}@127.0.0.1:${port}/postgres`;
  }

  /** The settings with which another server joins this one's database. */
  get sharedDatabase(): NodeJS.ProcessEnv {
    return { DATABASE_URL: this.databaseUrl, DROVER_MASTER_KEY: this.data.read('master.key') };
  }

  async query(sql: string, parameters: unknown[] = []) {
    const client = new Client(this.databaseUrl);
    await client.connect();
    try {
      return (await client.query(sql, parameters)).rows;
    } finally {
      await client.end();
    }
  }

  /** The global `fetch`, with the response checked against the document. */
  readonly fetch = async (request: Request): Promise<Response> => {
    const response = await fetch(request);
    const { status, headers } = response;
    const text = await response.clone().text();
    contract!.check(request.method, request.url.slice(this.url.length), { status, headers, text });
    return response;
  };
}

/** A server for the tests of one file or block. */
export function useServer(settings?: NodeJS.ProcessEnv): TestServer {
  const server = new TestServer(settings);
  beforeAll(() => server.start());
  afterAll(() => server.dispose());
  return server;
}

/** Waits for something that another process does. The test's own time limit ends a vain wait. */
export async function until(isDone: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await isDone())) await sleep(20);
}
