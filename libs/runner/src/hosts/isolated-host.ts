import type { Host } from '@drover/engine';
import { ValueError } from '@drover/values';

/** A host that lets a recipe reach nothing but its rows. */
export const isolatedHost: Host = {
  environment: 'SERVICE',
  name: 'drover',
  allowedHosts: [],
  readTable: (name) => Promise.reject(new ValueError(`There is no table '${name}'.`)),
  readSchema: (id) => Promise.reject(new ValueError(`There is no schema '${id}'.`)),
};
