import { useState } from 'react';

import { type ColumnAction, writeAction } from '../columns/column-action';
import type { ColumnFacts } from '../columns/column-facts';
import { directiveOf, stepsOfLine } from '../language/recipe-text';
import { useRemembered } from '../state/use-remembered';

export interface Edit {
  readonly index: number;
  readonly original: string;
  readonly text: string;
}

export interface ActionForm {
  readonly action: ColumnAction;
  readonly column: ColumnFacts;
  readonly values: ReadonlyMap<string, string>;
}

/** What the user is writing. An edit or a form takes the lead, and the typing waits beneath it. */
export interface Draft {
  readonly typing: string;
  readonly edit?: Edit;
  readonly form?: ActionForm;
  /** What the one in the lead says. */
  readonly directives: readonly string[];
  /** Changes the text of the directive line. */
  readonly type: (text: string) => void;
  readonly editStep: (index: number) => void;
  readonly setForm: (form: ActionForm) => void;
  /** Ends the edit or the form. */
  readonly close: () => void;
  /** Takes text that has become a step out of the line, and leaves what was typed since. */
  readonly consume: (text: string) => void;
}

export function useDraft(steps: readonly string[], memoryKey: string): Draft {
  const [typing, setTyping] = useRemembered(`typing.${memoryKey}`, '');
  const [begun, setEdit] = useRemembered<Edit | undefined>(`edit.${memoryKey}`, undefined);
  const [form, setForm] = useState<ActionForm>();
  const edit = begun && followStep(begun, steps);
  if (begun && !edit) setEdit(undefined);
  const setLead = (lead: { edit?: Edit; form?: ActionForm }): void => {
    setEdit(lead.edit);
    setForm(lead.form);
  };

  const typed = directivesIn(edit?.text ?? typing);
  return {
    typing,
    edit,
    form,
    directives: form ? writeAction(form.action, form.column, form.values).directives : typed,
    type(text) {
      setLead(edit ? { edit: { ...edit, text } } : {});
      if (!edit) setTyping(text);
    },
    editStep: (index) =>
      setLead({ edit: { index, original: steps[index], text: directiveOf(steps[index]) } }),
    setForm: (next) => setLead({ form: next }),
    close: () => setLead({}),
    consume: (text) => setTyping((now) => (now.startsWith(text) ? now.slice(text.length) : now)),
  };
}

export function withEdit(steps: readonly string[], edit: Edit): readonly string[] {
  const followed = followStep(edit, steps);
  const edited = directivesIn(edit.text.trim());
  return followed ? steps.toSpliced(followed.index, 1, ...edited) : steps;
}

function directivesIn(line: string): string[] {
  return stepsOfLine(line).map(({ step }) => step);
}

/** The step may move while it is being edited, or go. */
function followStep(edit: Edit, steps: readonly string[]): Edit | undefined {
  const index = steps[edit.index] === edit.original ? edit.index : steps.indexOf(edit.original);
  return index < 0 ? undefined : { ...edit, index };
}
