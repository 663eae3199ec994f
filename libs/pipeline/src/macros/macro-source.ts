import { excerpt, MacroError } from './macro-error';

export interface ConnectionProperties {
  /** Those that may be shown. Macros in them are expanded. */
  readonly open: ReadonlyMap<string, string>;
  /** Taken as they are, unless one is wholly a `${secure(key)}`. */
  readonly secrets: ReadonlyMap<string, string>;
}

/** Where macros get their values. An error that one of these functions throws passes unchanged. */
export interface MacroSource {
  /** Preferences and runtime arguments, already merged. */
  readonly arguments: ReadonlyMap<string, string>;
  /** In epoch milliseconds. The argument `logical.start.time` overrides it. */
  readonly logicalStartTime: number;
  /** Gives `undefined` for an unknown key. Absent where there is no secure store. */
  readonly secure?: (key: string) => Promise<string | undefined>;
  /** Gives `undefined` for an unknown name. Absent where there are no saved connections. */
  readonly connection?: (name: string) => Promise<ConnectionProperties | undefined>;
  /** Is told each secret before it is used, so that the caller can keep it out of what it shows. */
  readonly onSecret?: (secret: string) => void;
}

const START_TIME_ARGUMENT = 'logical.start.time';

/** The time that a run stands for, in epoch milliseconds. */
export function logicalStartTimeOf(
  source: Pick<MacroSource, 'arguments' | 'logicalStartTime'>,
): number {
  const given = source.arguments.get(START_TIME_ARGUMENT)?.trim();
  if (given === undefined) return source.logicalStartTime;
  if (/^-?\d{1,15}$/.test(given)) return Number(given);
  throw new MacroError(
    `The argument '${START_TIME_ARGUMENT}' is '${excerpt(given)}', which is not a time.`,
    'Give the milliseconds since 1970.',
  );
}
