import { type ReactNode, useEffect, useState } from 'react';

import { describeProperties, type Pipeline } from '../api/pipelines';
import { plain } from '../language/completion';
import { useAnswer } from '../state/use-answer';
import { TextAreaField, TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';
import { SidePanel } from '../ui/side-panel';
import type { Stage } from './pipeline-config';
import { concerns, type PipelineDraft } from './use-pipeline-draft';

const LONG_PROPERTY = /directives|schema$|query/i;
const SECRET_PROPERTY = /password|accessKey|sessionToken/i;

interface StagePanelProps {
  readonly namespace: string;
  readonly artifact: Pipeline['artifact'];
  readonly stage: Stage;
  readonly draft: PipelineDraft;
  readonly onClose: () => void;
}

export function StagePanel(props: StagePanelProps): ReactNode {
  const { namespace, artifact, stage, draft, onClose } = props;
  const { name, type, properties = {} } = stage.plugin;
  const described = useAnswer({ namespace, artifact, name, type }, describeProperties);
  const values = new Map(Object.entries(properties));
  const descriptions = new Map(described.value?.map((each) => [each.name, each]));
  // Those that have a value come first, and a field stays in its place while it is edited.
  const [firstNames] = useState([...values.keys()]);
  const names = new Set([...firstNames, ...descriptions.keys()]);

  useEffect(() => {
    document.querySelector('.side-panel [aria-invalid=true]')?.scrollIntoView({ block: 'center' });
  }, [draft.action.isBusy, described.value]);

  const fieldOf = (property: string): ReactNode => {
    const value = values.get(property) ?? '';
    const problems = draft.problems.filter((each) => concerns(each, stage.name, property));
    const { description = '', required = false } = descriptions.get(property) ?? {};
    const field = {
      label: property,
      hint: plain(description) + (required ? ' Required.' : ''),
      problem: problems.map(({ message }) => message).join(' ') || undefined,
      value,
      onChange: (text: string) => draft.setProperty(stage.name, property, text),
    };
    if (LONG_PROPERTY.test(property) || /[\r\n]/.test(value)) {
      return <TextAreaField key={property} {...field} />;
    }
    const isSecret = SECRET_PROPERTY.test(property) && !value.startsWith('${');
    return <TextField key={property} {...field} type={isSecret ? 'password' : 'text'} />;
  };

  return (
    <SidePanel title={`${stage.name} · ${name}`} label="Stage" onClose={onClose}>
      <p className="hint">
        Write <code>{'${name}'}</code> for an argument that is given at each run.
      </p>
      {[...names].map(fieldOf)}
      <ErrorNotice error={described.error} attempt="see what this stage takes" />
    </SidePanel>
  );
}
