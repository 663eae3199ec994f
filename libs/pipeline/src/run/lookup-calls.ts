import type { MessagePort } from 'node:worker_threads';

import { ValueError } from '@drover/values';

import type { Environment, Lookups } from '../environment';
import { type Explanation, explainError } from '../explain-error';

type Arguments = [name: string, version?: number];
type Ask = (method: keyof Lookups, ...args: Arguments) => Promise<unknown>;

interface Call {
  readonly id: number;
  readonly method: keyof Lookups;
  readonly args: Arguments;
}

interface Reply {
  readonly id: number;
  readonly value?: unknown;
  readonly refusal?: Explanation;
}

const METHODS = [
  'readSecret',
  'readConnection',
  'readRecipe',
  'readTable',
  'readSchema',
] as const satisfies (keyof Lookups)[];

/** Asks for each thing once, so that all stages and threads of a run see the same version of it. */
export function remembering(environment: Environment): Environment {
  const answers = new Map<string, Promise<unknown>>();
  const lookups = lookupsOf((method, name, version) => {
    const key = JSON.stringify([method, name, version]);
    const answer = answers.get(key) ?? environment[method](name, version);
    answers.set(key, answer);
    return answer;
  });
  return { ...environment, settings: environment.settings, ...lookups };
}

/** Answers the calls of `lookupsOver`, at the other end of the port. */
export function serveLookups(port: MessagePort, lookups: Lookups): void {
  port.on('message', ({ id, method, args }: Call) => {
    lookups[method](...args).then(
      (value) => port.postMessage({ id, value } satisfies Reply),
      (error: unknown) => port.postMessage({ id, refusal: explainError(error) } satisfies Reply),
    );
  });
  port.unref();
}

export function lookupsOver(port: MessagePort): Lookups {
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  port.on('message', (reply: Reply) => waiting.get(reply.id)?.(reply));

  return lookupsOf(async (method, ...args) => {
    const id = ++lastId;
    const { value, refusal } = await new Promise<Reply>((resolve) => {
      waiting.set(id, resolve);
      port.postMessage({ id, method, args } satisfies Call);
    });
    waiting.delete(id);
    if (refusal) throw new ValueError(refusal.message, { hint: refusal.hint });
    return value;
  });
}

function lookupsOf(ask: Ask): Lookups {
  const methods = METHODS.map((method) => [method, (...args: Arguments) => ask(method, ...args)]);
  return Object.fromEntries(methods) as Lookups;
}
