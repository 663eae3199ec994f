import { Eye, Filter, SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Result } from '../api/samples';
import type { ColumnFacts } from '../columns/column-facts';
import { isOneOf, keepRows, removeRows } from '../columns/conditions';
import { effectsOf } from '../grid/preview-table';
import type { Table } from '../grid/table';
import { Button, IconButton } from '../ui/button';
import { CheckboxField } from '../ui/fields';
import { classes, counted, formatCount } from '../ui/format';
import { Tabs } from '../ui/tabs';
import type { Preview } from './load-preview';
import type { Proposing } from './use-proposal';
import { changeView } from './use-view';
import type { View } from './view';

export function DataTabs(props: { result?: Result; selected: View['tab'] }): ReactNode {
  const { result, selected } = props;
  const titled = (title: string, count?: number, tone?: string): ReactNode => (
    <>
      {title}{' '}
      {count !== undefined && (
        <span className={classes('tag', count > 0 && tone)}>{formatCount(count)}</span>
      )}
    </>
  );
  return (
    <Tabs
      label="Rows"
      tabs={[
        ['data', titled('Rows', result?.rowCounts.written)],
        ['rejected', titled('Rejected', result?.errorCount, 'dropped')],
      ]}
      selected={selected}
      onSelect={(tab) => changeView({ tab })}
    />
  );
}

export function SampleSummary(props: { result: Result; onClick: () => void }): ReactNode {
  const { headers, sampling, count, rowCounts } = props.result;
  const size = formatCount(sampling.limit);
  const sample = sampling.method === 'first' ? `first ${size} rows` : `${size} random rows`;
  return (
    <div className="data-summary">
      <span className="hint">
        {count < rowCounts.written && `${formatCount(count)} rows shown · `}
        {counted(headers.length, 'column')}
      </span>
      <Button look="quiet" icon={SlidersHorizontal} onClick={props.onClick}>
        Sample: {sampling.complete ? 'every row' : sample}
      </Button>
    </div>
  );
}

interface PreviewSummaryProps {
  readonly preview: Preview;
  readonly table: Table;
  readonly proposing: Proposing;
}

export function PreviewSummary({ preview, table, proposing }: PreviewSummaryProps): ReactNode {
  const effects = effectsOf(preview, table);
  const warning = preview.steps.flatMap(({ warnings }) => warnings).at(0);
  return (
    <div className="data-summary" role="status" aria-label="Preview">
      <strong>
        <Eye aria-hidden /> Preview
      </strong>
      {effects.map(({ mark, text }) => (
        <span key={text} className={`tag ${mark}`}>
          {text}
        </span>
      ))}
      {effects.length === 0 && <span className="tag">Nothing changes</span>}
      {warning && (
        <span className="preview-warning clipped" title={warning.message}>
          {warning.message}
        </span>
      )}
      <CheckboxField
        label="Affected rows only"
        value={proposing.changedOnly}
        onChange={proposing.setChangedOnly}
      />
    </div>
  );
}

interface FilterSummaryProps {
  readonly column: ColumnFacts;
  readonly values: View['values'];
  readonly table: Table;
  readonly onAdd: (directives: string[]) => void;
}

export function FilterSummary({ column, values, table, onAdd }: FilterSummaryProps): ReactNode {
  const condition = isOneOf(column, values);
  return (
    <div className="data-summary" role="status" aria-label="Filter">
      <strong>
        <Filter aria-hidden /> {counted(table.rows.length, 'matching row')}
      </strong>
      <Button onClick={() => onAdd([keepRows(condition)])}>Keep only these</Button>
      <Button onClick={() => onAdd([removeRows(condition)])}>Remove these</Button>
      <IconButton icon={X} label="Clear the filter" onClick={() => changeView({ values: [] })} />
    </div>
  );
}
