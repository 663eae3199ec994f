import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import { Readable } from 'node:stream';

import { percentile } from './measure';

const agent = new Agent({ keepAlive: true });

/** A server in a process of its own, on loopback. */
export class ServerProcess {
  private constructor(
    readonly child: ChildProcess,
    private readonly url: string,
  ) {}

  /** The program prints its address when it is ready. */
  static async start(
    [program, ...args]: readonly string[],
    env = process.env,
  ): Promise<ServerProcess> {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    const [printed] = (await Promise.race([
      once(child.stdout, 'data'),
      once(child, 'exit'),
    ])) as unknown[];
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(printed))?.[0];
    if (url === undefined) throw new Error(`${args.join(' ')} did not start.`);
    return new ServerProcess(child, url);
  }

  /** A GET, or with a body a POST. Anything but a 200 is an error. */
  async send(route: string, body?: object): Promise<Buffer> {
    const isFile = body instanceof Readable;
    const headers = { 'content-type': isFile ? 'text/csv' : 'application/json' };
    const sending = request(this.url + route, { agent, headers, method: body ? 'POST' : 'GET' });
    if (isFile) body.pipe(sending);
    else sending.end(body && JSON.stringify(body));

    const [response] = (await once(sending, 'response')) as [IncomingMessage];
    const answer = Buffer.concat((await response.toArray()) as Buffer[]);
    if (response.statusCode !== 200) throw new Error(`${route} failed: ${answer.toString()}`);
    return answer;
  }

  async stop(): Promise<void> {
    agent.destroy();
    this.child.kill();
    await once(this.child, 'exit');
  }
}

export type Call = () => Promise<unknown>;

export async function millisOf(call: Call): Promise<number> {
  const startedAt = performance.now();
  await call();
  return performance.now() - startedAt;
}

/** The times of `count` calls, made by clients that each wait for an answer before asking again. */
export async function timeCalls(call: Call, count: number, clients = 1): Promise<number[]> {
  const times: number[] = [];
  let left = count;
  const client = async (): Promise<void> => {
    while (left-- > 0) times.push(await millisOf(call));
  };
  await Promise.all(Array.from({ length: clients }, client));
  return times;
}

/** The median time of each call, warm, taking them in turn. */
export async function medianMillis(calls: readonly Call[], rounds: number): Promise<number[]> {
  const times = calls.map((): number[] => []);
  for (let round = 0; round < 2 * rounds; round++) {
    for (const [index, call] of calls.entries()) times[index].push(await millisOf(call));
  }
  return times.map((each) => percentile(each.slice(rounds), 50));
}
