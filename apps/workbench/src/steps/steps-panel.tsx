import './steps.css';

import { FileText, FolderOpen, Redo2, TextCursorInput, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

import type { Schemas } from '../api/client';
import { toggled } from '../language/recipe-text';
import { useShortcuts } from '../state/use-shortcuts';
import { IconButton } from '../ui/button';
import { classes } from '../ui/format';
import { moveFocus } from '../ui/move-focus';
import type { Data } from '../workspace/use-data';
import { changeView } from '../workspace/use-view';
import { moved } from './history';
import { type StepActions, StepItem } from './step-item';
import { Warnings } from './step-outcome';
import type { Steps } from './use-steps';

interface StepsPanelProps {
  readonly steps: Steps;
  readonly data: Data;
  readonly sourceWarnings: readonly Schemas['WarningDto'][];
  readonly editedIndex?: number;
  readonly onEdit: (index: number) => void;
  readonly onOpenRecipe: () => void;
  readonly onEditText: () => void;
}

export function StepsPanel(props: StepsPanelProps): ReactNode {
  const { steps, data, sourceWarnings, editedIndex, onEdit, onOpenRecipe, onEditText } = props;
  const { undo, redo } = steps;
  const { trace, applied } = data;
  const count = steps.steps.length;
  const list = useRef<HTMLOListElement>(null);

  /** The file is the first item, so a step's number is its place. */
  const focusStep = (number: number): void =>
    list.current?.querySelectorAll<HTMLElement>('.step-main').item(number).focus();
  const view = (number: number): void => changeView({ step: number < count ? number : undefined });
  useEffect(() => {
    const shown = list.current?.querySelectorAll('.current, .current + .failing') ?? [];
    for (const step of Array.from(shown)) step.scrollIntoView({ block: 'nearest' });
  }, [applied, trace]);

  useShortcuts([
    { keys: 'r', run: () => focusStep(applied) },
    { keys: 'mod+z', run: () => undo?.() },
    { keys: 'mod+shift+z', run: () => redo?.() },
    { keys: 'mod+y', run: () => redo?.() },
  ]);

  const actions: StepActions = {
    view: (index) => view(index + 1),
    edit: onEdit,
    toggle: (index) => steps.change((old) => old.with(index, toggled(old[index]))),
    remove(index) {
      focusStep(Math.min(index + 1, count - 1));
      steps.change((old) => old.toSpliced(index, 1));
    },
    move(from, to) {
      focusStep(to + 1);
      steps.change((old) => moved(old, from, to));
    },
  };

  return (
    <section className="panel" aria-label="Steps">
      <div className="panel-head">
        <h2>Steps</h2>
        <IconButton icon={Undo2} label="Undo" keys="Ctrl Z" disabled={!undo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" keys="Ctrl Shift Z" disabled={!redo} onClick={redo} />
        <IconButton icon={TextCursorInput} label="Edit as text" onClick={onEditText} />
        <IconButton icon={FolderOpen} label="Open a recipe" onClick={onOpenRecipe} />
      </div>
      <ol ref={list} className="steps" onKeyDown={(event) => moveFocus(event, '.step-main')}>
        <li className={classes('step', applied === 0 && 'current')}>
          <button
            type="button"
            className="step-main"
            aria-current={applied === 0 ? 'step' : undefined}
            onClick={() => view(0)}
          >
            <span className="step-number">
              <FileText aria-hidden />
            </span>
            <span className="step-body">
              The data as it came
              <Warnings warnings={[...sourceWarnings, ...(trace?.warnings ?? [])]} />
            </span>
          </button>
        </li>
        {steps.steps.map((step, index) => (
          <StepItem
            key={index}
            step={step}
            index={index}
            count={count}
            applied={applied}
            isEdited={index === editedIndex}
            traces={trace?.steps.filter(({ line }) => line === index + 1) ?? []}
            problems={trace?.failure?.diagnostics.filter(({ line }) => line === index + 1) ?? []}
            actions={actions}
          />
        ))}
      </ol>
      {count === 0 && (
        <p className="hint padded">No steps yet. Use a column's menu, or type a directive.</p>
      )}
    </section>
  );
}
