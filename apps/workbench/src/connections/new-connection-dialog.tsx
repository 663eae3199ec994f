import { type ReactNode, useState } from 'react';

import { saveConnection, testConnection } from '../api/connections';
import { useAction } from '../state/use-action';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ChoiceField, TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';

type Kind = 'File' | 'PostgreSQL' | 'S3';

interface Property {
  readonly name: string;
  readonly label: string;
  readonly placeholder?: string;
  readonly type?: 'password';
}

const KINDS = [
  ['File', 'Files on the server'],
  ['PostgreSQL', 'PostgreSQL'],
  ['S3', 'S3 storage'],
] as const;

const PROPERTIES: Record<Kind, readonly Property[]> = {
  File: [],
  PostgreSQL: [
    { name: 'host', label: 'Host' },
    { name: 'port', label: 'Port', placeholder: '5432' },
    { name: 'user', label: 'User' },
    { name: 'password', label: 'Password', type: 'password' },
    { name: 'database', label: 'Database', placeholder: 'postgres' },
  ],
  S3: [
    { name: 'accessID', label: 'Access key ID' },
    { name: 'accessKey', label: 'Secret key', type: 'password' },
    { name: 'region', label: 'Region', placeholder: 'us-east-1' },
    { name: 'endpoint', label: 'Endpoint', placeholder: "Amazon's" },
  ],
};

interface NewConnectionDialogProps {
  readonly namespace: string;
  readonly takenNames: readonly string[];
  readonly onSaved: (name: string) => void;
  readonly onClose: () => void;
}

export function NewConnectionDialog(props: NewConnectionDialogProps): ReactNode {
  const { namespace, takenNames, onSaved, onClose } = props;
  const [name, setName] = useState('');
  const [kind, setKind] = useState<Kind>('File');
  const [values, setValues] = useState<ReadonlyMap<string, string>>(new Map());
  const saving = useAction();
  const isTaken = takenNames.includes(name);

  const save = async (): Promise<void> => {
    const filled = [...values].filter(
      ([key, value]) => value !== '' && PROPERTIES[kind].some((each) => each.name === key),
    );
    const connector = { name: kind, properties: Object.fromEntries(filled) };
    await testConnection(namespace, connector);
    await saveConnection({ namespace, name }, connector);
    onSaved(name);
    onClose();
  };

  return (
    <Dialog
      title="New connection"
      onClose={onClose}
      onSubmit={() => saving.run(save)}
      actions={
        <Button type="submit" look="primary" disabled={isTaken} isBusy={saving.isBusy}>
          Test and save
        </Button>
      }
    >
      <TextField
        label="Name"
        required
        problem={isTaken ? 'A connection has this name already.' : undefined}
        value={name}
        onChange={setName}
      />
      <ChoiceField label="Kind" choices={KINDS} value={kind} onChange={setKind} />
      <div className="field-pairs">
        {PROPERTIES[kind].map(({ name: key, ...field }) => (
          <TextField
            key={key}
            {...field}
            value={values.get(key) ?? ''}
            onChange={(value) => setValues(new Map(values).set(key, value))}
          />
        ))}
      </div>
      <ErrorNotice error={saving.error} attempt="add a connection" />
    </Dialog>
  );
}
