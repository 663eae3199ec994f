import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { type Downloaded, downloadResult } from '../api/downloads';
import type { Workspace, WorkspaceKey } from '../api/workspaces';
import { useAction } from '../state/use-action';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { CheckboxField, ChoiceField } from '../ui/fields';
import { counted, formatCount } from '../ui/format';
import { ErrorNotice, Notice } from '../ui/notice';
import { useView } from './use-view';

const FORMATS = [
  ['csv', 'CSV'],
  ['xlsx', 'Excel'],
  ['tsv', 'Tab-separated'],
  ['jsonl', 'JSON Lines'],
  ['json', 'JSON'],
  ['parquet', 'Parquet'],
] as const;

interface DownloadDialogProps {
  readonly workspaceKey: WorkspaceKey;
  readonly workspace: Workspace;
  readonly steps: readonly string[];
  readonly isPreviewing: boolean;
  readonly onClose: () => void;
}

export function DownloadDialog(props: DownloadDialogProps): ReactNode {
  const { workspaceKey, workspace, steps, isPreviewing, onClose } = props;
  const [format, setFormat] = useState<(typeof FORMATS)[number][0]>('csv');
  const [guardFormulas, setGuardFormulas] = useState(true);
  const [done, setDone] = useState<Downloaded>();
  const download = useAction();
  const { step = steps.length, values } = useView();
  const differences = [
    step < steps.length && 'The grid shows an earlier step, but the download has every step.',
    values.length > 0 && "The grid's filter is not a step, so it does not apply.",
    isPreviewing && 'The step in preview is not added yet, so it does not apply.',
  ].filter((difference) => difference !== false);
  const limit = workspace.sampleSpec?.sampleRequest.limit;

  const downloadRows = (): void =>
    download.run(async (signal) => {
      setDone(undefined);
      const options = { directives: [...steps], format, guardFormulas, signal };
      setDone(await downloadResult(workspaceKey, options));
    });
  const downloadRejected = (): void =>
    download.run(async (signal) => {
      await downloadResult(workspaceKey, { directives: [...steps], rows: 'rejected', signal });
    });

  return (
    <Dialog
      title="Download the result"
      closeLabel={done ? 'Done' : 'Cancel'}
      onClose={onClose}
      onSubmit={downloadRows}
      actions={
        <Button type="submit" look="primary" icon={Download} isBusy={download.isBusy}>
          Download
        </Button>
      }
    >
      <p>
        {limit === undefined
          ? 'Your steps run on the whole file, not only the sample.'
          : `This workspace holds at most the first ${counted(limit, 'row')} of its source, and your steps run on those. A pipeline reads all of it.`}
      </p>
      {differences.length > 0 && <Notice tone="info">{differences.join(' ')}</Notice>}
      <ChoiceField label="Format" choices={FORMATS} value={format} onChange={setFormat} />
      {(format === 'csv' || format === 'tsv') && (
        <CheckboxField
          label="Put ' before text that starts with = + - or @, like a formula"
          value={guardFormulas}
          onChange={setGuardFormulas}
        />
      )}
      {done && (
        <Notice tone="success">
          <strong>{done.fileName}</strong> has {counted(done.written, 'row')}.
          {done.filtered > 0 && ` The steps filtered out ${formatCount(done.filtered)}.`}
          {done.warnings && ` Warnings: ${done.warnings.replaceAll('-', ' ')}.`}
        </Notice>
      )}
      {done && done.rejected > 0 && (
        <Notice tone="warning" actions={<Button onClick={downloadRejected}>Get them too</Button>}>
          It leaves out {counted(done.rejected, 'rejected row')}.
        </Notice>
      )}
      <ErrorNotice error={download.error} attempt="download this" />
    </Dialog>
  );
}
