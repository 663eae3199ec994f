import { type Dispatch, type SetStateAction, useEffect, useState } from 'react';

import { recall, remember } from './browser-memory';

/** State that outlives a reload, and a visit to another page, for as long as the tab is open. */
export function useRemembered<Value>(
  key: string,
  initial: Value,
): [Value, Dispatch<SetStateAction<Value>>] {
  const [value, setValue] = useState(() => (recall('sessionStorage', key) ?? initial) as Value);
  useEffect(() => remember('sessionStorage', key, value), [key, value]);
  return [value, setValue];
}
