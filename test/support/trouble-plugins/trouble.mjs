import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const compatibility = ['0.1.0'];

const TROUBLES = {
  async wait(gate, { signal }) {
    while (!existsSync(`${gate}.open`)) await sleep(20, undefined, { signal });
  },
  spin() {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  gather() {
    for (const kept = []; ;) kept.push(new Array(100_000).fill(kept.length));
  },
  crash() {
    return new Promise(() => setImmediate(() => JSON.parse('{')));
  },
  chatter(_gate, { log }) {
    for (let count = 0; count < 20_000; count++) log('INFO', `<b>${count}</b>\0\nmore`);
  },
};

function makeTrouble({ does, gate }, context) {
  writeFileSync(`${gate}.${process.pid}`, String(process.pid));
  renameSync(`${gate}.${process.pid}`, `${gate}.reached`);
  return TROUBLES[does](gate, context);
}

export function stages({ defineStage, property }) {
  const properties = {
    does: property.choice('What it does.', Object.keys(TROUBLES)),
    gate: property.text('The stem of the files through which it talks to the test.'),
  };
  return [
    defineStage({
      name: 'Trouble',
      type: 'transform',
      properties: { ...properties, line: property.integer('The input line at which it does so.') },
      start(given, context) {
        context.keepsState();
        return (row) => (row.line === given.line ? makeTrouble(given, context) : undefined);
      },
    }),
    defineStage({ name: 'Trouble', type: 'action', properties, run: makeTrouble }),
  ];
}
