import { createHash } from 'node:crypto';

import type { Authorizable } from '../authorizable';
import type { Principal } from '../authorizer';
import type { Grant } from '../entities';
import { type EntityPattern, lineageOf, patternOf, soleMatchOf } from '../entity-pattern';

export function keyOfPattern({ type, parts }: EntityPattern): string {
  return createHash('sha256')
    .update(JSON.stringify([type, ...parts]))
    .digest('base64url');
}

export function keyOfEntity(entity: Authorizable): string {
  return keyOfPattern(patternOf(entity));
}

export function lineageKeysOf(pattern: EntityPattern): string[] {
  return lineageOf(pattern).map(keyOfPattern);
}

export function entityColumnsOf(
  pattern: EntityPattern,
): Omit<Grant, 'principalType' | 'principalName' | 'action'> {
  return {
    entityKey: keyOfPattern(pattern),
    entityType: pattern.type,
    entityParts: [...pattern.parts],
    hasWildcard: soleMatchOf(pattern) === undefined,
    lineageKeys: lineageKeysOf(pattern),
  };
}

export function principalColumnsOf({
  type,
  name,
}: Principal): Pick<Grant, 'principalType' | 'principalName'> {
  return { principalType: type, principalName: name };
}
