import type { MessagePort } from 'node:worker_threads';

import { ValueError } from '@drover/values';

import type { CallMessage, ReplyMessage, ServerCalls } from './protocol';

/** The worker's end of a task's port. */
export function serverClient(port: MessagePort): ServerCalls {
  const waiting = new Map<number, (reply: ReplyMessage) => void>();
  let lastId = 0;
  port.on('message', (reply: ReplyMessage) => waiting.get(reply.id)?.(reply));

  async function call<Result>(method: keyof ServerCalls, ...args: unknown[]): Promise<Result> {
    const message: CallMessage = { id: ++lastId, method, args };
    const reply = await new Promise<ReplyMessage>((resolve) => {
      waiting.set(message.id, resolve);
      port.postMessage(message);
    });
    waiting.delete(message.id);
    if ('missing' in reply) throw new ValueError(reply.missing);
    return reply.value as Result;
  }

  return {
    readChunk: (blobId, position) => call('readChunk', blobId, position),
    readTable: (name) => call('readTable', name),
    readSchema: (id, version) => call('readSchema', id, version),
    lookUp: (method, args) => call('lookUp', method, args),
    readModules: () => call('readModules'),
    findSample: (order) => call('findSample', order),
  };
}
