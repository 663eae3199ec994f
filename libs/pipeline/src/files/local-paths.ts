import { lstatSync } from 'node:fs';
import path from 'node:path';

/** The nearest first. */
export function ancestorsOf(located: string): string[] {
  const parent = path.dirname(located);
  return parent === located ? [] : [parent, ...ancestorsOf(parent)];
}

/** A link that leads nowhere takes a name too. */
export function isTaken(located: string): boolean {
  try {
    lstatSync(located);
    return true;
  } catch {
    return false;
  }
}
