import type { Entity } from '../connector';

export function fileEntity(name: string, path: string, size: number, modified?: Date): Entity {
  const properties: Entity['properties'] = {
    Size: { value: String(size), type: 'SIZE_BYTES' },
    ...(modified && {
      'Last Modified': { value: String(modified.getTime()), type: 'TIMESTAMP_MILLIS' },
    }),
  };
  return { name, path, type: 'file', canBrowse: false, canSample: true, properties };
}
