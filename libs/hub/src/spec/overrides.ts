import { HubError } from '../hub-error';
import type { Action } from './spec';

/** The installer's values, by an argument's name, or by `<step>.<name>` for one action alone. */
export type Overrides = ReadonlyMap<string, unknown>;

/** Refuses a value that no argument with `canModify` takes. */
export function applyOverrides(actions: readonly Action[], overrides: Overrides): Action[] {
  const offered: string[] = [];
  const used = new Set<string>();
  const changed = actions.map((action, index) => ({
    ...action,
    arguments: action.arguments.map((argument) => {
      if (!argument.canModify) return argument;
      const keys = [`${index + 1}.${argument.name}`, argument.name];
      offered.push(keys[0]);
      const given = keys.filter((key) => overrides.has(key));
      for (const key of given) used.add(key);
      if (given.length === 0) return argument;
      return { ...argument, value: likeOriginal(overrides.get(given[0]), argument.value) };
    }),
  }));

  const refused = [...overrides.keys()].find((key) => !used.has(key));
  if (refused === undefined) return changed;
  const cure = offered.length > 0 ? `You may change ${offered.join(', ')}.` : 'None of them can.';
  throw new HubError('invalid', `The package's argument '${refused}' cannot be changed. ${cure}`);
}

/** A command line and a form give text, which stands for JSON where the spec has no text. */
function likeOriginal(given: unknown, original: unknown): unknown {
  if (typeof given !== 'string' || typeof original === 'string' || original === null) return given;
  try {
    return JSON.parse(given);
  } catch {
    return given;
  }
}
