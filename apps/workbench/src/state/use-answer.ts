import { useEffect, useEffectEvent, useState } from 'react';

import { Latest } from './latest';

export interface Answer<Value> {
  /** The last that arrived. It stays while a newer one loads, and when that fails. */
  readonly value?: Value;
  /** The same, but only if it answers the present question. */
  readonly current?: Value;
  readonly error?: unknown;
  readonly isLoading: boolean;
  readonly reload: () => void;
}

interface Options<Value> {
  /** How long the question must stay the same before it is asked. */
  readonly delayMillis?: number;
  /** Whether the last answer is dropped once there is no question. */
  readonly forgets?: boolean;
  /** How soon to ask again, if at all. */
  readonly refreshMillis?: (value: Value | undefined) => number | undefined;
}

interface Received<Value> {
  readonly key?: string;
  readonly value?: Value;
  readonly error?: unknown;
}

/** Asks again whenever `question` changes, and asks nothing while it is undefined. */
export function useAnswer<Question, Value>(
  question: Question | undefined,
  ask: (question: Question, signal: AbortSignal) => Promise<Value>,
  { delayMillis = 0, forgets, refreshMillis }: Options<Value> = {},
): Answer<Value> {
  const key = question === undefined ? undefined : JSON.stringify(question);
  const [received, setReceived] = useState<Received<Value>>({});
  const [reloads, setReloads] = useState(0);
  const askNow = useEffectEvent((signal: AbortSignal) => ask(question as Question, signal));
  const pauseAfter = useEffectEvent((value?: Value) => refreshMillis?.(value ?? received.value));

  if (forgets && key === undefined && received.key !== undefined) setReceived({});

  useEffect(() => {
    if (key === undefined) return;
    const latest = new Latest();
    const load = async (): Promise<void> => {
      const outcome = await latest.run((signal) => askNow(signal));
      if (!outcome) return;
      if (outcome.ok) setReceived({ key, value: outcome.value });
      else setReceived(({ value }) => ({ key, value, error: outcome.error }));

      const pause = pauseAfter(outcome.ok ? outcome.value : undefined);
      if (pause !== undefined) timer = setTimeout(() => void load(), pause);
    };
    let timer = setTimeout(() => void load(), delayMillis);
    return () => {
      clearTimeout(timer);
      latest.cancel();
    };
  }, [key, reloads, delayMillis]);

  const isAnswered = key !== undefined && received.key === key;
  return {
    value: received.value,
    current: isAnswered && received.error === undefined ? received.value : undefined,
    error: isAnswered ? received.error : undefined,
    isLoading: key !== undefined && !isAnswered,
    reload: () => setReloads((count) => count + 1),
  };
}
