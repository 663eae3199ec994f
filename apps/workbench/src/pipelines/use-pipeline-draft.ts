import { useState } from 'react';

import {
  type Pipeline,
  type PipelineKey,
  type PipelineProblem,
  updatePipeline,
  validatePipeline,
} from '../api/pipelines';
import { type Action, useAction } from '../state/use-action';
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

/** `onProblem` gets the first stage that a validation finds fault with. */
export function usePipelineDraft(
  key: PipelineKey,
  pipeline: Pipeline,
  onProblem: (stage: string) => void,
): PipelineDraft {
  const [saved, setSaved] = useState(pipeline.config);
  const [config, setConfig] = useState(saved);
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
    isChanged: config !== saved,
    problems,
    isValid: valid === config,
    action,
    setProperty(stage, name, value) {
      setConfig(withProperty(config, stage, name, value));
      setProblems(problems.filter((problem) => !concerns(problem, stage, name)));
    },
    discard() {
      setConfig(saved);
      setProblems([]);
    },
    validate: () =>
      action.run(async (signal) => setValid((await passes(signal)) ? config : undefined)),
    save: () =>
      action.run(async (signal) => {
        if (!(await passes(signal))) return;
        await updatePipeline(key, config);
        setSaved(config);
        showToast(`Saved ${key.application}.`);
      }),
  };
}

export function concerns({ causes }: PipelineProblem, stage: string, property?: string): boolean {
  return causes.some(
    (cause) => cause.stage === stage && (property === undefined || cause.property === property),
  );
}
