import { type ReactNode, useState } from 'react';

import { MOST_ROWS } from '../api/samples';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ChoiceField, TextField } from '../ui/fields';
import { changeView, useView } from './use-view';

const METHODS = [
  ['first', 'The first rows'],
  ['reservoir', 'Random rows, exactly so many (reservoir)'],
  ['bernoulli', 'Random rows, about so many (Bernoulli)'],
] as const;

export function SamplingDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { sampling } = useView();
  const [method, setMethod] = useState(sampling.method);
  const [limit, setLimit] = useState(String(sampling.limit));
  const [seed, setSeed] = useState(String(sampling.seed));
  const apply = (): void => {
    changeView({ sampling: { method, limit: Number(limit), seed: Number(seed) } });
    onClose();
  };

  return (
    <Dialog
      title="Choose the sample"
      onClose={onClose}
      onSubmit={apply}
      actions={
        <Button type="submit" look="primary">
          Apply
        </Button>
      }
    >
      <p>You work on a sample. A download or a pipeline takes every row.</p>
      <ChoiceField label="Take" choices={METHODS} value={method} onChange={setMethod} />
      <div className="field-pairs">
        <TextField
          label="Rows"
          hint="A header counts as one."
          type="number"
          required
          min={1}
          max={MOST_ROWS}
          value={limit}
          onChange={setLimit}
        />
        {method !== 'first' && (
          <TextField
            label="Seed"
            hint="Another draws other rows."
            type="number"
            required
            min={0}
            max={999_999_999}
            value={seed}
            onChange={setSeed}
          />
        )}
      </div>
    </Dialog>
  );
}
