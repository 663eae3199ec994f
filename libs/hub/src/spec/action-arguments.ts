import { isText, isTextList } from '../json';
import type { Action } from './spec';

/** A fault that fails one step in its turn. A `HubError` stops the install before any step. */
export class StepProblem extends Error {
  override readonly name = 'StepProblem';
}

/** An action's arguments by name, each checked as it is asked for. */
export class ActionArguments {
  private readonly values: ReadonlyMap<string, unknown>;

  constructor(action: Action) {
    this.values = new Map(action.arguments.map(({ name, value }) => [name, value]));
  }

  /** Null and empty text count as absent. */
  optional(name: string): unknown {
    const value = this.values.get(name);
    return value === null || value === '' ? undefined : value;
  }

  optionalText(name: string): string | undefined {
    const value = this.optional(name);
    if (value === undefined || isText(value)) return value;
    throw new StepProblem(`The argument '${name}' must be text.`);
  }

  text(name: string): string {
    const text = this.optionalText(name);
    if (text === undefined) throw lacking(name);
    return text;
  }

  /** One text counts as a list of one. */
  optionalTexts(name: string): string[] {
    const texts = [this.optional(name) ?? []].flat();
    if (isTextList(texts)) return texts;
    throw new StepProblem(`The argument '${name}' must be a list of texts.`);
  }

  texts(name: string): string[] {
    const texts = this.optionalTexts(name);
    if (texts.length === 0) throw lacking(name);
    return texts;
  }
}

export function lacking(name: string): StepProblem {
  return new StepProblem(`The action needs the argument '${name}'.`);
}
