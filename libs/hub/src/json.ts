import { MAX_JSON_DEPTH } from '@drover/values';

import { HubError, type HubErrorKind, reasonOf } from './hub-error';

/** A JSON object's members. */
export type Members = Readonly<Partial<Record<string, unknown>>>;

/** `what` names the file, and `kind` says whose fault a bad one is. */
export function parseJson(bytes: Buffer, what: string, kind: HubErrorKind): unknown {
  try {
    const value: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    if (!nestsDeeperThan(value, MAX_JSON_DEPTH)) return value;
    throw new Error(`it nests more than ${MAX_JSON_DEPTH} levels deep`);
  } catch (error) {
    throw new HubError(kind, `${what} is not valid JSON: ${reasonOf(error)}.`);
  }
}

export function jsonBytes(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function isMembers(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function membersOf(value: unknown): Members {
  return isMembers(value) ? value : {};
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isText);
}

/** Undefined for empty text, and for what is not text. */
export function textOf(value: unknown): string | undefined {
  return isText(value) && value !== '' ? value : undefined;
}

function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => nestsDeeperThan(item, levels - 1));
}
