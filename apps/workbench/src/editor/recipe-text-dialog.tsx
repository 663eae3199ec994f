import { lineNumbers } from '@codemirror/view';
import { type ReactNode, useMemo, useState } from 'react';

import { check } from '../api/samples';
import type { Known } from '../language/completion';
import { stepsOfText, textOfSteps } from '../language/recipe-text';
import { remember } from '../state/browser-memory';
import { useAnswer } from '../state/use-answer';
import { useRemembered } from '../state/use-remembered';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ErrorNotice, Notice } from '../ui/notice';
import { CodeEditor } from './code-editor';
import { marksOf } from './marks';

const LINE_NUMBERS = lineNumbers();

interface RecipeTextDialogProps {
  readonly namespace: string;
  readonly steps: readonly string[];
  readonly known: Known;
  readonly memoryKey: string;
  readonly onApply: (steps: readonly string[]) => void;
  readonly onClose: () => void;
}

export function RecipeTextDialog(props: RecipeTextDialogProps): ReactNode {
  const { namespace, steps, known, memoryKey, onApply, onClose } = props;
  const [unapplied, setUnapplied] = useRemembered<string | undefined>(memoryKey, undefined);
  const original = textOfSteps(steps);
  const text = unapplied ?? original;
  const [isResumed, setResumed] = useState(text !== original);
  const setText = (next: string): void => setUnapplied(next === original ? undefined : next);
  const discard = (): void => {
    setUnapplied(undefined);
    setResumed(false);
  };
  const placed = useMemo(() => stepsOfText(text), [text]);
  const directives = placed.map(({ step }) => step);
  const { current: problems, error } = useAnswer({ namespace, directives }, check, {
    delayMillis: 300,
  });

  const marks = useMemo(() => marksOf(problems ?? [], placed), [problems, placed]);
  const apply = (): void => {
    // The dialog closes before a change of its state could be stored.
    remember('sessionStorage', memoryKey, undefined);
    onApply(directives);
    onClose();
  };

  return (
    <Dialog
      title="Edit the steps as text"
      isWide
      closeLabel="Close"
      onClose={onClose}
      onSubmit={apply}
      actions={
        <Button type="submit" look="primary" title="Ctrl Enter">
          Apply
        </Button>
      }
    >
      {isResumed && (
        <Notice tone="info" actions={<Button onClick={discard}>Show the present steps</Button>}>
          This is the text that you left without applying it.
        </Notice>
      )}
      <div className="recipe-text">
        <CodeEditor
          label="Steps as text"
          value={text}
          known={known}
          marks={marks}
          extensions={LINE_NUMBERS}
          keys={{ 'Mod-Enter': apply }}
          onChange={setText}
        />
      </div>
      {marks.slice(0, 3).map(({ from, severity, message }, index) => (
        <Notice key={index} tone={severity}>
          Line {text.slice(0, from).split('\n').length}: {message}
        </Notice>
      ))}
      <ErrorNotice error={error} attempt="check these steps" />
    </Dialog>
  );
}
