import { Plug, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { deleteConnection, listConnections } from '../api/connections';
import type { Address } from '../state/address';
import { goTo } from '../state/use-address';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { LibraryPage } from '../ui/library-page';
import { Empty } from '../ui/placeholders';
import { ConnectionBrowser } from './connection-browser';
import { NewConnectionDialog } from './new-connection-dialog';

export function ConnectionsPage({ address }: { readonly address: Address }): ReactNode {
  const { namespace, section } = address;
  const connections = useAnswer(namespace, listConnections);
  const [isCreating, setCreating] = useState(false);
  const show = (name?: string): void => {
    connections.reload();
    goTo({ namespace, section, name });
  };

  return (
    <>
      <LibraryPage
        title="Connections"
        address={address}
        items={connections}
        describe={({ name, connectionType }) => ({ name, note: connectionType })}
        action={
          <Button icon={Plus} onClick={() => setCreating(true)}>
            New
          </Button>
        }
        empty={
          <Empty
            icon={Plug}
            title="No connections yet"
            action={
              <Button look="primary" onClick={() => setCreating(true)}>
                Add a connection
              </Button>
            }
          >
            A connection reaches files on the server, a PostgreSQL database or S3 storage.
          </Empty>
        }
      >
        {(name) => (
          <ConnectionBrowser
            key={name}
            connection={{ namespace, name }}
            path={address.query?.get('path') ?? '/'}
            onDelete={() => deleteConnection({ namespace, name }).then(() => show())}
          />
        )}
      </LibraryPage>
      {isCreating && (
        <NewConnectionDialog
          namespace={namespace}
          takenNames={connections.value?.map(({ name }) => name) ?? []}
          onSaved={show}
          onClose={() => setCreating(false)}
        />
      )}
    </>
  );
}
