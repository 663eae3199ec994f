import { FileText, Folder, FolderOpen, Table2, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import type { Schemas } from '../api/client';
import { browse, type ConnectionKey, sampleIntoWorkspace } from '../api/connections';
import { openNewWorkspace } from '../start/open-new-workspace';
import { queryOf, writeAddress } from '../state/address';
import { useAction } from '../state/use-action';
import { useAnswer } from '../state/use-answer';
import { IconButton } from '../ui/button';
import { DeleteDialog } from '../ui/dialog';
import { formatCount } from '../ui/format';
import { ErrorNotice } from '../ui/notice';
import { Empty, Loaded, Loading } from '../ui/placeholders';

interface ConnectionBrowserProps {
  readonly connection: ConnectionKey;
  readonly path: string;
  readonly onDelete: () => Promise<void>;
}

export function ConnectionBrowser(props: ConnectionBrowserProps): ReactNode {
  const { connection, path, onDelete } = props;
  const listing = useAnswer({ ...connection, path }, browse);
  const opening = useAction();
  const [isDeleting, setDeleting] = useState(false);
  const folders = path.split('/').filter((folder) => folder !== '');

  const linkTo = (target: string): string =>
    writeAddress({ ...connection, section: 'connections', query: queryOf({ path: target }) });
  const open = (target: string): void =>
    opening.run(async (signal) => {
      const id = await sampleIntoWorkspace(connection, target, signal);
      await openNewWorkspace({ namespace: connection.namespace, id }, signal);
    });

  const rowOf = (entity: Schemas['EntityDto']): ReactNode => (
    <li key={entity.path}>
      {entity.canBrowse ? (
        <a href={linkTo(entity.path)}>
          <Folder aria-hidden />
          <strong className="clipped">{entity.name}</strong>
        </a>
      ) : (
        <button type="button" disabled={!entity.canSample} onClick={() => open(entity.path)}>
          {entity.type === 'table' ? <Table2 aria-hidden /> : <FileText aria-hidden />}
          <strong className="clipped">{entity.name}</strong>
          <span className="hint">Open</span>
        </button>
      )}
    </li>
  );

  return (
    <div className="detail stack">
      <div className="detail-head">
        <h2 className="clipped">{connection.name}</h2>
        <IconButton icon={Trash2} label="Delete connection" onClick={() => setDeleting(true)} />
      </div>
      <nav className="crumbs" aria-label="Folders">
        <a href={linkTo('/')}>Top</a>
        {folders.map((folder, depth) => (
          <a key={depth} href={linkTo(`/${folders.slice(0, depth + 1).join('/')}`)}>
            {folder}
          </a>
        ))}
      </nav>
      <ErrorNotice error={opening.error} attempt="add data here" />
      {opening.isBusy && <Loading>Reading it…</Loading>}
      <Loaded answer={listing} what="this connection">
        {({ entities, totalCount }) => (
          <>
            {entities.length === 0 && <Empty icon={FolderOpen} title="Nothing is here" />}
            {entities.length > 0 && <ul className="rows card">{entities.map(rowOf)}</ul>}
            {totalCount > entities.length && (
              <p className="hint">
                {formatCount(totalCount - entities.length)} more are not shown.
              </p>
            )}
          </>
        )}
      </Loaded>
      {isDeleting && (
        <DeleteDialog
          kind="connection"
          name={connection.name}
          onDelete={onDelete}
          onClose={() => setDeleting(false)}
        >
          is forgotten, and pipelines that use it will fail. Its data is not touched.
        </DeleteDialog>
      )}
    </div>
  );
}
