import { type ComponentProps, type ReactNode, useId } from 'react';

interface FieldProps<Value> {
  readonly label: string;
  readonly hint?: string;
  readonly problem?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

interface ControlAttributes {
  readonly id: string;
  readonly 'aria-describedby'?: string;
  readonly 'aria-invalid': boolean;
}

interface LabelledProps extends Pick<FieldProps<never>, 'label' | 'hint' | 'problem'> {
  readonly children: (attributes: ControlAttributes) => ReactNode;
}

function Labelled({ label, hint, problem, children }: LabelledProps): ReactNode {
  const id = useId();
  const note = problem ?? hint;
  const noteId = note && `${id}-note`;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': noteId, 'aria-invalid': problem !== undefined })}
      {note && (
        <p id={noteId} className={problem ? 'field-problem' : 'hint'}>
          {note}
        </p>
      )}
    </div>
  );
}

type TextFieldProps = FieldProps<string> & Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

export function TextField({ label, hint, problem, onChange, ...rest }: TextFieldProps): ReactNode {
  return (
    <Labelled label={label} hint={hint} problem={problem}>
      {(attributes) => (
        <input
          autoComplete="off"
          spellCheck={false}
          {...rest}
          {...attributes}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Labelled>
  );
}

export function TextAreaField(props: FieldProps<string> & { readonly rows?: number }): ReactNode {
  const { value, onChange, rows = 5, ...field } = props;
  return (
    <Labelled {...field}>
      {(attributes) => (
        <textarea
          {...attributes}
          rows={rows}
          spellCheck={false}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Labelled>
  );
}

interface ChoiceFieldProps<Value extends string> extends FieldProps<Value> {
  readonly choices: readonly (readonly [value: Value, label: string])[];
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): ReactNode {
  const { choices, value, onChange, ...field } = props;
  return (
    <Labelled {...field}>
      {(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={({ target }) => onChange(choices[target.selectedIndex][0])}
        >
          {choices.map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

export function CheckboxField({ label, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
