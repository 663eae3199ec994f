import { Plus } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';

import { createNamespace, listNamespaces } from '../api/session';
import type { Address } from '../state/address';
import { useAction } from '../state/use-action';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';

export function NamespacePicker({ address }: { readonly address: Address }): ReactNode {
  const { namespace, section } = address;
  const { value: visible = [] } = useAnswer(namespace, (_, signal) => listNamespaces(signal));
  const [isCreating, setCreating] = useState(false);

  // Someone who may not use `default` starts in a namespace that they may use.
  const home = visible.includes(namespace) ? undefined : visible.at(0);
  useEffect(() => {
    if (home !== undefined && location.hash === '') {
      goTo({ namespace: home, section: 'workspaces' }, { replace: true });
    }
  }, [home]);

  return (
    <div className="namespace">
      <label htmlFor="namespace">Namespace</label>
      <select
        id="namespace"
        value={namespace}
        onChange={({ target }) => goTo({ namespace: target.value, section })}
      >
        {[...new Set([...visible, namespace])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <IconButton icon={Plus} label="New namespace" onClick={() => setCreating(true)} />
      {isCreating && <NewNamespaceDialog onClose={() => setCreating(false)} />}
    </div>
  );
}

function NewNamespaceDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const creation = useAction();
  const create = async (): Promise<void> => {
    await createNamespace(name);
    goTo({ namespace: name, section: 'workspaces' });
    onClose();
  };

  return (
    <Dialog
      title="New namespace"
      onClose={onClose}
      onSubmit={() => creation.run(create)}
      actions={
        <Button type="submit" look="primary" isBusy={creation.isBusy}>
          Create
        </Button>
      }
    >
      <TextField
        label="Name"
        hint="Letters, digits, - and _. A namespace has its own data, recipes and pipelines."
        required
        pattern="[\w\-]+"
        value={name}
        onChange={setName}
      />
      <ErrorNotice error={creation.error} attempt="create a namespace" />
    </Dialog>
  );
}
