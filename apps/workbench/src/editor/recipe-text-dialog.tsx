import { lineNumbers } from '@codemirror/view';
import { type ReactNode, useMemo, useState } from 'react';

import { check } from '../api/samples';
import type { Known } from '../language/completion';
import { stepsOfText, textOfSteps } from '../language/recipe-text';
import { useAnswer } from '../state/use-answer';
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
  readonly onApply: (steps: readonly string[]) => void;
  readonly onClose: () => void;
}

export function RecipeTextDialog(props: RecipeTextDialogProps): ReactNode {
  const { namespace, steps, known, onApply, onClose } = props;
  const [text, setText] = useState(() => textOfSteps(steps));
  const placed = useMemo(() => stepsOfText(text), [text]);
  const directives = placed.map(({ step }) => step);
  const { current: problems, error } = useAnswer({ namespace, directives }, check, {
    delayMillis: 300,
  });

  const marks = useMemo(() => marksOf(problems ?? [], placed), [problems, placed]);
  const apply = (): void => {
    onApply(directives);
    onClose();
  };

  return (
    <Dialog
      title="Edit the steps as text"
      isWide
      onClose={onClose}
      onSubmit={apply}
      actions={
        <Button type="submit" look="primary" title="Ctrl Enter">
          Apply
        </Button>
      }
    >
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
