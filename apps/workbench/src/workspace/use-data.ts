import { isBinaryFile } from '../api/client';
import {
  execute,
  type Profile,
  profile,
  type Result,
  type Trace,
  trace,
  type Trial,
} from '../api/samples';
import { useAnswer } from '../state/use-answer';

export interface Data {
  /** Of the present steps, once it has arrived. */
  readonly trace?: Trace;
  /** The index of the first step that fails. */
  readonly failingIndex?: number;
  /** How many steps the grid shows the result of. */
  readonly applied: number;
  /** A workbook has no rows before the step that reads it. */
  readonly isUnread: boolean;
  /** The last good ones. */
  readonly result?: Result;
  readonly profile?: Profile;
  readonly isLoading: boolean;
  readonly error?: unknown;
  readonly reload: () => void;
}

/** The rows after the first `wanted` steps, or after as many of them as work. */
export function useData(trial: Trial, wanted: number): Data {
  const traced = useAnswer(trial, trace);
  const lines = traced.current?.failure?.diagnostics.map(({ line }) => line);
  const failingIndex = lines && Math.min(...lines) - 1;
  const applied = Math.min(wanted, failingIndex ?? wanted);

  const shown = traced.current && { ...trial, directives: trial.directives.slice(0, applied) };
  const result = useAnswer(shown, execute);
  const profiled = useAnswer(shown, profile);
  const answers = [traced, result, profiled];
  const isUnread = applied === 0 && isBinaryFile(result.error);
  const failed = (isUnread ? [traced] : answers).find(({ error }) => error !== undefined);
  return {
    trace: traced.current,
    failingIndex,
    applied,
    isUnread,
    result: isUnread ? undefined : result.value,
    profile: isUnread ? undefined : profiled.value,
    isLoading: answers.some(({ isLoading }) => isLoading),
    error: failed?.error,
    reload: () => answers.forEach(({ reload }) => reload()),
  };
}
