import { useMemo } from 'react';

import { readAddress } from '../state/address';
import { goTo, useAddress } from '../state/use-address';
import { readView, type View, writeView } from './view';

export function useView(): View {
  const { query } = useAddress();
  return useMemo(() => readView(query), [query]);
}

export function changeView(change: Partial<View>, options?: { replace: boolean }): void {
  const address = readAddress(location.hash);
  goTo({ ...address, query: writeView({ ...readView(address.query), ...change }) }, options);
}
