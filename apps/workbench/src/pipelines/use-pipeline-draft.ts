import { useState } from 'react';

import {
  type Pipeline,
  type PipelineKey,
  type PipelineProblem,
  updatePipeline,
  validatePipeline,
} from '../api/pipelines';
import { type Action, useAction } from '../state/use-action';
import { useRemembered } from '../state/use-remembered';
import { showToast } from '../ui/toast';
import { type PipelineConfig, withProperty } from './pipeline-config';

export interface PipelineDraft {
  readonly config: PipelineConfig;
  readonly isChanged: boolean;
  /** What the last validation found, less what concerned a field that was changed since. */
  readonly problems: readonly PipelineProblem[];
  readonly isValid: boolean;
  readonly action: Action;
  readonly setProperty: (stage: string, name: string, value: string) => void;
  readonly discard: () => void;
  readonly validate: () => void;
  readonly save: () => void;
}

interface Change {
  readonly from: PipelineConfig;
  readonly to: PipelineConfig;
}

/** `onProblem` gets the first stage that a validation finds fault with. */
export function usePipelineDraft(
  key: PipelineKey,
  pipeline: Pipeline,
  memoryKey: string,
  onProblem: (stage: string) => void,
): PipelineDraft {
  const [saved, setSaved] = useState(pipeline.config);
  const [change, setChange] = useRemembered<Change | undefined>(memoryKey, undefined);
  // A change to an older definition would undo what someone else has saved since.
  const config = change && isSame(change.from, saved) ? change.to : saved;
  const [valid, setValid] = useState<PipelineConfig>();
  const [problems, setProblems] = useState<readonly PipelineProblem[]>([]);
  const action = useAction();

  const passes = async (signal: AbortSignal): Promise<boolean> => {
    const found = await validatePipeline(key, { ...pipeline, config }, signal);
    setProblems(found);
    const stage = found.flatMap(({ causes }) => causes.flatMap((cause) => cause.stage ?? [])).at(0);
    if (stage !== undefined) onProblem(stage);
    return found.length === 0;
  };

  return {
    config,
    isChanged: !isSame(config, saved),
    problems,
    isValid: valid === config,
    action,
    setProperty(stage, name, value) {
      setChange({ from: saved, to: withProperty(config, stage, name, value) });
      setProblems(problems.filter((problem) => !concerns(problem, stage, name)));
    },
    discard() {
      setChange(undefined);
      setProblems([]);
    },
    validate: () =>
      action.run(async (signal) => setValid((await passes(signal)) ? config : undefined)),
    save: () =>
      action.run(async (signal) => {
        if (!(await passes(signal))) return;
        await updatePipeline(key, config);
        setSaved(config);
        setChange((now) => (now && now.to !== config ? { ...now, from: config } : undefined));
        showToast(`Saved ${key.application}.`);
      }),
  };
}

function isSame(first: PipelineConfig, second: PipelineConfig): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

export function concerns({ causes }: PipelineProblem, stage: string, property?: string): boolean {
  return causes.some(
    (cause) => cause.stage === stage && (property === undefined || cause.property === property),
  );
}
