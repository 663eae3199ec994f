import type { KeyboardEvent } from 'react';

/** Lets the arrow keys, Home and End walk the items inside the element that got the event. */
export function moveFocus(
  event: KeyboardEvent,
  selector: string,
  [back, forward]: readonly [string, string] = ['ArrowUp', 'ArrowDown'],
): HTMLElement | undefined {
  const items = Array.from(event.currentTarget.querySelectorAll<HTMLElement>(selector));
  const index = items.findIndex((item) => item === event.target);
  const targets = new Map([
    [back, index - 1],
    [forward, (index + 1) % items.length],
    ['Home', 0],
    ['End', -1],
  ]);
  const target = targets.get(event.key);
  if (target === undefined || index < 0 || event.altKey) return undefined;
  event.preventDefault();
  items.at(target)?.focus();
  return items.at(target);
}
