import type { ReactNode } from 'react';

import { CheckboxField, TextField } from '../ui/fields';
import type { PackageDetail } from './hub-api';

export interface Choices {
  /** The arguments that were changed, by `<step>.<name>`. */
  readonly values: ReadonlyMap<string, string>;
  readonly acceptLicense: boolean;
}

interface InstallFormProps {
  readonly detail: PackageDetail;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function InstallForm({ detail, choices, onChange }: InstallFormProps): ReactNode {
  const { actions, licenses } = detail;
  const fieldOf = (key: string, name: string, json: string): ReactNode => (
    <TextField
      key={key}
      label={name}
      value={choices.values.get(key) ?? textOf(json)}
      onChange={(text) => onChange({ ...choices, values: new Map(choices.values).set(key, text) })}
    />
  );

  return (
    <>
      <h3 className="caption">What it does</h3>
      <ol className="hub-steps">
        {actions.map((action, index) => (
          <li key={index}>
            <div className="stack tight">
              <strong>{action.label}</strong>
              {action.arguments
                .filter(({ canModify }) => canModify)
                .map(({ name, json }) => fieldOf(`${index + 1}.${name}`, name, json))}
            </div>
          </li>
        ))}
      </ol>
      {licenses.map((license) => {
        const title = `License of ${license.package} ${license.version}`;
        return (
          <section key={title} className="stack tight hub-text">
            <h3 className="caption">{title}</h3>
            <pre className="code-block hub-license" tabIndex={0}>
              {license.text}
            </pre>
          </section>
        );
      })}
      {licenses.length > 0 && (
        <CheckboxField
          label="I accept these terms"
          value={choices.acceptLicense}
          onChange={(acceptLicense) => onChange({ ...choices, acceptLicense })}
        />
      )}
    </>
  );
}

/** Text is edited as it is, and any other value as JSON. */
function textOf(json: string): string {
  const value: unknown = JSON.parse(json);
  return typeof value === 'string' ? value : json;
}
