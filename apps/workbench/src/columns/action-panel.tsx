import type { ReactNode } from 'react';

import { DirectiveText } from '../language/directive-text';
import { Button } from '../ui/button';
import { CheckboxField, ChoiceField, TextField } from '../ui/fields';
import { ErrorNotice, Notice } from '../ui/notice';
import { SidePanel } from '../ui/side-panel';
import type { ActionForm } from '../workspace/use-draft';
import type { Proposing } from '../workspace/use-proposal';
import { type ActionField, initialValue, writeAction } from './column-action';

interface ActionPanelProps {
  readonly form: ActionForm;
  readonly proposing: Proposing;
  readonly onChange: (form: ActionForm) => void;
  readonly onClose: () => void;
}

/** The form of a menu's action. The grid previews it as it is filled in. */
export function ActionPanel({ form, proposing, onChange, onClose }: ActionPanelProps): ReactNode {
  const { action, column, values } = form;
  const { directives, problem } = writeAction(action, column, values);

  const fieldOf = (field: ActionField): ReactNode => {
    const { name, label, hint, choices, isCheckbox } = field;
    const value = values.get(name) ?? initialValue(field, column);
    const set = (text: string | boolean): void =>
      onChange({ ...form, values: new Map(values).set(name, String(text)) });
    const shared = { label, hint, onChange: set };
    if (isCheckbox) return <CheckboxField key={name} {...shared} value={value === 'true'} />;
    if (choices) return <ChoiceField key={name} {...shared} value={value} choices={choices} />;
    return <TextField key={name} {...shared} value={value} />;
  };

  return (
    <SidePanel title={action.label} label={action.label} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          proposing.commit();
        }}
      >
        <p className="hint clipped">
          Column <strong>{column.name}</strong>
        </p>
        {action.fields?.map(fieldOf)}
        <div className="buttons">
          <Button type="submit" look="primary" disabled={directives.length === 0}>
            Add step
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </div>
        {directives.length > 0 && (
          <div className="code-block">
            <DirectiveText text={directives.join('\n')} />
          </div>
        )}
        {problem && <Notice tone="error">{problem}</Notice>}
        {proposing.problems.map(({ message, hint }, index) => (
          <Notice key={index} tone="error">
            {message} {hint}
          </Notice>
        ))}
        <ErrorNotice error={proposing.error} attempt="try this step" />
      </form>
    </SidePanel>
  );
}
