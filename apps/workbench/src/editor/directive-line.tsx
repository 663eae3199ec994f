import { type EditorView, placeholder } from '@codemirror/view';
import { CornerDownLeft } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';

import type { Known } from '../language/completion';
import { stepsOfLine } from '../language/recipe-text';
import { useShortcuts } from '../state/use-shortcuts';
import { Button } from '../ui/button';
import { classes } from '../ui/format';
import type { Draft } from '../workspace/use-draft';
import type { Proposing } from '../workspace/use-proposal';
import { CodeEditor } from './code-editor';
import { DirectiveHelp } from './directive-help';
import { marksOf } from './marks';

const PLACEHOLDER = placeholder('Type a directive, such as trim :name');

interface DirectiveLineProps {
  readonly draft: Draft;
  readonly proposing: Proposing;
  readonly known: Known;
  /** The number that a new step gets. */
  readonly nextStep: number;
}

export function DirectiveLine({
  draft,
  proposing,
  known,
  nextStep,
}: DirectiveLineProps): ReactNode {
  const view = useRef<EditorView>(undefined);
  const [cursor, setCursor] = useState(0);
  const { edit, form } = draft;
  const text = edit?.text ?? draft.typing;
  const problems = form ? undefined : proposing.problems;
  const marks = useMemo(() => marksOf(problems ?? [], stepsOfLine(text)), [problems, text]);

  useShortcuts([{ keys: '/', run: () => view.current?.focus() }]);
  const editedStep = edit?.original;
  useEffect(() => {
    if (editedStep !== undefined) view.current?.focus();
  }, [editedStep]);

  const submit = (): void => (form ? draft.close() : proposing.commit());
  const leave = (): void => (edit ? draft.close() : view.current?.contentDOM.blur());

  return (
    <section className="directive-line" aria-label="Directive line">
      <div className={classes('directive-box', marks.length > 0 && 'failing')}>
        <span className={classes('tag', edit && 'changed')}>
          {edit ? `Editing step ${edit.index + 1}` : `Step ${nextStep}`}
        </span>
        <CodeEditor
          label="Directive"
          value={text}
          known={known}
          marks={marks}
          extensions={PLACEHOLDER}
          keys={{ Enter: submit, Escape: leave }}
          viewRef={view}
          onChange={draft.type}
          onCursor={setCursor}
        />
        {edit && (
          <Button look="quiet" onClick={draft.close}>
            Cancel
          </Button>
        )}
        <Button
          look="primary"
          icon={CornerDownLeft}
          disabled={text.trim() === '' || form !== undefined}
          onClick={submit}
        >
          {edit ? 'Update' : 'Add'}
        </Button>
      </div>
      <DirectiveHelp
        before={text.slice(0, cursor)}
        vocabulary={known.vocabulary}
        problem={problems?.at(0)}
        error={form ? undefined : proposing.error}
      />
    </section>
  );
}
