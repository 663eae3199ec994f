import { Play, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import type { PipelineKey } from '../api/pipelines';
import { getSavedArguments, startRun } from '../api/runs';
import { useAction } from '../state/use-action';
import { useAnswer } from '../state/use-answer';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';
import { argumentNames, type PipelineConfig } from './pipeline-config';

type Argument = readonly [name: string, value: string];

interface RunDialogProps {
  readonly pipelineKey: PipelineKey;
  readonly config: PipelineConfig;
  readonly onStarted: (runId: string) => void;
  readonly onClose: () => void;
}

export function RunDialog({ pipelineKey, config, onStarted, onClose }: RunDialogProps): ReactNode {
  const saved = new Map(Object.entries(useAnswer(pipelineKey, getSavedArguments).value ?? {}));
  const [values, setValues] = useState<ReadonlyMap<string, string>>(new Map());
  const [others, setOthers] = useState<readonly Argument[]>([]);
  const starting = useAction();
  const names = [...new Set([...argumentNames(config), ...saved.keys()])];

  const start = async (): Promise<void> => {
    const given = [...values, ...others].filter(([name, value]) => name !== '' && value !== '');
    onStarted(await startRun(pipelineKey, Object.fromEntries(given)));
    onClose();
  };

  return (
    <Dialog
      title={`Run ${pipelineKey.application}`}
      onClose={onClose}
      onSubmit={() => starting.run(start)}
      actions={
        <Button type="submit" look="primary" icon={Play} isBusy={starting.isBusy}>
          Run
        </Button>
      }
    >
      <p>
        {names.length === 0
          ? 'This pipeline needs no arguments.'
          : 'These arguments are for this run only. An empty one takes its saved value.'}
      </p>
      {names.map((name) => (
        <TextField
          key={name}
          label={name}
          placeholder={saved.get(name)}
          value={values.get(name) ?? ''}
          onChange={(value) => setValues(new Map(values).set(name, value))}
        />
      ))}
      {others.map(([name, value], index) => (
        <div key={index} className="field-pairs">
          <TextField
            label="Argument"
            autoFocus
            value={name}
            onChange={(text) => setOthers(others.with(index, [text, value]))}
          />
          <TextField
            label="Value"
            value={value}
            onChange={(text) => setOthers(others.with(index, [name, text]))}
          />
        </div>
      ))}
      <div>
        <Button icon={Plus} onClick={() => setOthers([...others, ['', '']])}>
          Add an argument
        </Button>
      </div>
      <ErrorNotice error={starting.error} attempt="run this pipeline" />
    </Dialog>
  );
}
