import { type ReactNode, useEffect } from 'react';

import { Store, useStore } from '../state/store';

const MILLIS_PER_CHARACTER = 50;
const LEAST_MILLIS = 3000;

const toast = new Store<{ readonly message: string } | undefined>(undefined);

/** Says for a moment that something was done. */
export function showToast(message: string): void {
  toast.set({ message });
}

export function Toast(): ReactNode {
  const shown = useStore(toast);
  useEffect(() => {
    if (!shown) return;
    const millis = LEAST_MILLIS + shown.message.length * MILLIS_PER_CHARACTER;
    const timer = setTimeout(() => toast.set(undefined), millis);
    return () => clearTimeout(timer);
  }, [shown]);

  return <div role="status">{shown && <p className="toast">{shown.message}</p>}</div>;
}
