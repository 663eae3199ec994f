import './start.css';

import { Plug, Sparkles, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';

import { uploadFile } from '../api/workspaces';
import { writeAddress } from '../state/address';
import { useAction } from '../state/use-action';
import { usePageTitle } from '../state/use-page-title';
import { Button } from '../ui/button';
import { classes, formatBytes } from '../ui/format';
import { ErrorNotice } from '../ui/notice';
import { EncodingField } from './encoding-field';
import exampleOrders from './example-orders.csv?raw';
import { openNewWorkspace } from './open-new-workspace';
import { RecentWorkspaces } from './recent-workspaces';
import { useDroppedFile } from './use-dropped-file';

interface Progress {
  readonly file: File;
  readonly fraction: number;
}

export function StartPage({ namespace }: { readonly namespace: string }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [progress, setProgress] = useState<Progress>();
  const [encoding, setEncoding] = useState<string>();
  const upload = useAction();
  usePageTitle('Data');

  const open = (file: File, charset?: string): void => {
    const onProgress = (fraction: number): void => setProgress({ file, fraction });
    onProgress(0);
    upload.run(async (signal) => {
      const id = await uploadFile(namespace, { file, charset }, onProgress, signal);
      onProgress(1);
      await openNewWorkspace({ namespace, id }, signal);
    });
  };
  const isOver = useDroppedFile((file) => open(file, encoding));

  return (
    <div className="start">
      <div className="start-column">
        <div>
          <h1>Clean a file</h1>
          <p className="lead">
            See what is in it, fix it step by step, and keep the steps as a recipe for next time.
          </p>
        </div>
        <div className={classes('drop-zone', isOver && 'over')}>
          {upload.isBusy && progress ? (
            <UploadProgress {...progress} onCancel={upload.cancel} />
          ) : (
            <>
              <Upload aria-hidden />
              <p className="drop-title">Drop a file here</p>
              <p className="hint">CSV, Excel, JSON, XML, Parquet, Avro or a log</p>
              <Button look="primary" onClick={() => picker.current?.click()}>
                Choose a file
              </Button>
              <EncodingField charset={encoding} onChange={setEncoding} />
            </>
          )}
          <input
            ref={picker}
            type="file"
            hidden
            aria-label="File"
            onChange={({ target }) => {
              if (target.files?.length) open(target.files[0], encoding);
              target.value = '';
            }}
          />
        </div>
        <ErrorNotice error={upload.error} attempt="add data here" />
        <div className="start-choices">
          <button type="button" onClick={() => open(new File([exampleOrders], 'orders.csv'))}>
            <Sparkles aria-hidden />
            <strong>Try the example</strong>
            <span className="hint">A messy export of 120 orders</span>
          </button>
          <a href={writeAddress({ namespace, section: 'connections' })}>
            <Plug aria-hidden />
            <strong>Open a connection</strong>
            <span className="hint">Files on the server, PostgreSQL or S3</span>
          </a>
        </div>
        <RecentWorkspaces namespace={namespace} />
      </div>
    </div>
  );
}

function UploadProgress(props: Progress & { readonly onCancel: () => void }): ReactNode {
  const { file, fraction, onCancel } = props;
  const sent = `${formatBytes(Math.round(file.size * fraction))} of ${formatBytes(file.size)}`;
  return (
    <>
      <p className="drop-title clipped">{file.name}</p>
      <progress aria-label="Upload" value={fraction} />
      <p className="hint">{fraction < 1 ? sent : 'Working out how to read it…'}</p>
      <Button onClick={onCancel}>Cancel</Button>
    </>
  );
}
