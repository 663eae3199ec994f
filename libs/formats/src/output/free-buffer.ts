import { MessageChannel, type MessagePort } from 'node:worker_threads';

let closedPort: MessagePort | undefined;

/**
 * When a thread first frees a buffer, or hands one to another thread, V8 throws away all its
 * optimised code that uses any. A thread that will do either calls this before it has such code.
 */
export function prepareForFreeing(): void {
  freeBuffer(new Uint8Array(1));
}

/**
 * Frees the whole buffer that the bytes lie in, without waiting for the garbage collector, which
 * lets dozens of megabytes gather. Node.js has no call for it, but a closed port drops what it takes.
 */
export function freeBuffer({ buffer }: Uint8Array): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  if (buffer.byteLength > 0) closedPort.postMessage(undefined, [buffer as ArrayBuffer]);
}
