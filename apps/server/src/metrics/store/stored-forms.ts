import { createHash } from 'node:crypto';

import { type MetricContext, TAG_ORDER } from '../contexts';

/** Any text, with a NUL or half a surrogate pair too, in a form that PostgreSQL can hold. */
export function storedText(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function textOfStored(stored: string): string {
  return JSON.parse(`"${stored}"`) as string;
}

export function storedTags(tags: readonly (readonly [string, string])[]): Record<string, string> {
  return Object.fromEntries(tags.map(([name, value]) => [storedText(name), storedText(value)]));
}

export function keyOfContext({ tags }: MetricContext): string {
  return digestOf(TAG_ORDER.flatMap((name) => (name in tags ? [name, tags[name]] : [])));
}

export function keyOfSeries(contextKey: string, name: string): string {
  return digestOf([contextKey, name]);
}

/** 32 hex digits, which PostgreSQL takes for a uuid. */
function digestOf(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}
