import { Latest, LatestWriter } from './latest';

function pending<Value>() {
  let resolve!: (value: Value) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

describe('Latest', () => {
  it.each(['resolve', 'reject'] as const)('drops a slow answer that comes to %s', async (how) => {
    const latest = new Latest();
    const slow = pending<string>();
    let signal!: AbortSignal;
    const first = latest.run((given) => ((signal = given), slow.promise));

    expect(await latest.run(async () => 'new')).toEqual({ ok: true, value: 'new' });
    expect(signal.aborted).toBe(true);
    slow[how]('old');
    expect(await first).toBeUndefined();
  });

  it('reports the failure of the newest', async () => {
    expect(await new Latest().run(() => Promise.reject('no'))).toEqual({ ok: false, error: 'no' });
  });
});

describe('LatestWriter', () => {
  it('waits for the write under way, even one that fails, and then sends only the newest', async () => {
    const writer = new LatestWriter();
    const sent: string[] = [];
    const started = pending<void>();
    const slow = pending<void>();
    const first = writer.write(() => (started.resolve(), slow.promise));
    await started.promise;

    const later = ['second', 'third'].map((text) => writer.write(async () => void sent.push(text)));
    await new Promise(setImmediate);
    expect(sent).toEqual([]);
    slow.reject('no');
    expect(await Promise.all([first, ...later])).toEqual([undefined, undefined, { ok: true }]);
    expect(sent).toEqual(['third']);
  });
});
