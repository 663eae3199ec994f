import { useState } from 'react';

import type { Diagnostic, Trial } from '../api/samples';
import { useAction } from '../state/use-action';
import { useAnswer } from '../state/use-answer';
import type { Steps } from '../steps/use-steps';
import { loadPreview, type Preview, type Proposal, tryProposal } from './load-preview';
import { type Draft, withEdit } from './use-draft';
import { changeView } from './use-view';

const PAUSE_IN_TYPING_MILLIS = 250;
const PREVIEW_CELLS = 20_000;
const PREVIEW_ROWS = { least: 100, most: 1000 };
const NO_PROBLEMS: readonly Diagnostic[] = [];

export interface Proposing {
  /** The last one that worked, while there is a draft. */
  readonly preview?: Preview;
  readonly problems: readonly Diagnostic[];
  readonly error?: unknown;
  readonly isLoading: boolean;
  readonly changedOnly: boolean;
  readonly setChangedOnly: (changedOnly: boolean) => void;
  /** Makes a step of the draft, if it works. */
  readonly commit: () => void;
  /** Adds steps without a preview. */
  readonly add: (directives: readonly string[]) => void;
}

interface ProposalOptions {
  readonly trial: Trial;
  readonly steps: Steps;
  readonly draft: Draft;
  /** Where a new step goes. */
  readonly position: number;
  readonly columnCount: number;
}

export function useProposal(options: ProposalOptions): Proposing {
  const { trial, steps, draft, position, columnCount } = options;
  const [changedOnly, setChangedOnly] = useState(false);
  const [entered, setEntered] = useState<string>();
  const committing = useAction();
  const index = draft.edit?.index ?? position;
  const proposalOf = (proposed: readonly string[]): Proposal => {
    return { ...trial, directives: steps.steps.slice(0, index), proposed };
  };

  // A name that is still being typed is no mistake yet.
  const [first = ''] = draft.directives;
  const isTooEarly = /^\s*[\w-]*\s*$/.test(first) && first !== entered;
  const rows = Math.floor(PREVIEW_CELLS / Math.max(columnCount, 1));
  const limit = Math.min(Math.max(rows, PREVIEW_ROWS.least), PREVIEW_ROWS.most);
  const preview = useAnswer(
    isTooEarly ? undefined : { ...proposalOf(draft.directives), limit, changedOnly },
    loadPreview,
    { delayMillis: PAUSE_IN_TYPING_MILLIS, forgets: true },
  );

  const add = (directives: readonly string[]): void => {
    steps.change((old) => old.toSpliced(position, 0, ...directives));
    const step = position < steps.steps.length ? position + directives.length : undefined;
    changeView({ step, values: [], tab: 'data' }, { replace: true });
  };

  const accept = (): void => {
    const { edit, form, directives } = draft;
    if (edit ?? form) draft.close();
    else draft.consume(draft.typing);
    if (edit) steps.change((old) => withEdit(old, edit));
    else add(directives.map((directive) => directive.trim()));
  };

  const commit = (): void => {
    if (draft.directives.length === 0 || committing.isBusy) return;
    if (preview.current?.problems.length === 0) {
      accept();
      return;
    }
    committing.run(async (signal) => {
      const { problems } = await tryProposal(proposalOf(draft.directives), signal);
      if (problems.length === 0) accept();
      else setEntered(first);
    });
  };

  return {
    preview: preview.value?.details.length ? preview.value : undefined,
    problems: preview.current?.problems ?? NO_PROBLEMS,
    error: preview.error ?? (isTooEarly && first !== '' ? committing.error : undefined),
    isLoading: preview.isLoading || committing.isBusy,
    changedOnly,
    setChangedOnly,
    commit,
    add,
  };
}
