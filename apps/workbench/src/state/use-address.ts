import { useMemo, useSyncExternalStore } from 'react';

import { type Address, readAddress, writeAddress } from './address';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

export function useAddress(): ReturnType<typeof readAddress> {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => readAddress(hash), [hash]);
}

/** With `replace`, Back does not return to the present address. */
export function goTo(address: Address, { replace = false } = {}): void {
  const hash = writeAddress(address);
  if (hash === location.hash) return;
  if (replace) history.replaceState(null, '', hash);
  else history.pushState(null, '', hash);
  // The browser's own event would come a task later, after a render with the old address.
  window.dispatchEvent(new HashChangeEvent('hashchange'));
}
