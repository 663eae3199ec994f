import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { useAction } from '../state/use-action';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ErrorNotice } from '../ui/notice';
import { Loaded } from '../ui/placeholders';
import {
  getPackage,
  type Hub,
  type HubPackage,
  installPackage,
  type InstallReport,
} from './hub-api';
import { type Choices, InstallForm } from './install-form';
import { bylineOf } from './package-card';
import { StepReport } from './step-report';

interface InstallDialogProps {
  readonly hub: Hub;
  readonly namespace: string;
  readonly entry: HubPackage;
  readonly onClose: () => void;
}

export function InstallDialog({ hub, namespace, entry, onClose }: InstallDialogProps): ReactNode {
  const key = { marketHost: hub.url, name: entry.name, version: entry.version };
  const detail = useAnswer(key, getPackage);
  const [choices, setChoices] = useState<Choices>({ values: new Map(), acceptLicense: false });
  const [report, setReport] = useState<InstallReport>();
  const installation = useAction();

  const { values, acceptLicense } = choices;
  const canInstall = detail.current && (acceptLicense || detail.current.licenses.length === 0);
  const install = (): void =>
    installation.run(async () => {
      const request = { ...key, acceptLicense, arguments: Object.fromEntries(values) };
      setReport(await installPackage(namespace, request));
    });

  if (report) {
    const back = <Button onClick={() => setReport(undefined)}>Back to try again</Button>;
    const actions = report.outcome === 'failed' && back;
    return (
      <Dialog
        key="report"
        title={entry.label}
        closeLabel="Close"
        actions={actions}
        onClose={onClose}
      >
        <StepReport report={report} namespace={namespace} />
      </Dialog>
    );
  }

  return (
    <Dialog
      title={entry.label}
      onClose={onClose}
      onSubmit={install}
      actions={
        <Button
          type="submit"
          look="primary"
          icon={Download}
          disabled={!canInstall}
          isBusy={installation.isBusy}
        >
          Install
        </Button>
      }
    >
      <div className="stack tight hub-text">
        <p className="hint">
          {bylineOf(entry)} · from {hub.name}
        </p>
        <p>{entry.description}</p>
        {entry.paidLink !== undefined && <p>This package is paid for at {entry.paidLink}</p>}
      </div>
      <Loaded answer={detail} what="this package">
        {(found) => <InstallForm detail={found} choices={choices} onChange={setChoices} />}
      </Loaded>
      <ErrorNotice error={installation.error} attempt="install packages here" />
    </Dialog>
  );
}
