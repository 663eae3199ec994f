import { createRequire } from 'node:module';

/**
 * Defers loading a module until its first use, so that a recipe pays only for what it needs.
 * Pass `__filename` as `from` when `name` is a relative path.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the module's type
export function lazyModule<Module>(name: string, from: string = __filename): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(from)(name) as Module);
}
