import { FileArchive, Rows3 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';

import { ActionPanel } from '../columns/action-panel';
import { type ColumnAction, writeAction } from '../columns/column-action';
import { factsOf } from '../columns/column-facts';
import { ColumnMenu } from '../columns/column-menu';
import { ProfilePanel } from '../columns/profile-panel';
import { DataGrid } from '../grid/data-grid';
import { previewTable } from '../grid/preview-table';
import { filtered, tableOf } from '../grid/table';
import { classes } from '../ui/format';
import { Empty, Loading } from '../ui/placeholders';
import { DataTabs, FilterSummary, PreviewSummary, SampleSummary } from './data-bar';
import { RejectedRows } from './rejected-rows';
import type { Data } from './use-data';
import type { Draft } from './use-draft';
import type { Proposing } from './use-proposal';
import { changeView, useView } from './use-view';

interface DataAreaProps {
  readonly data: Data;
  readonly draft: Draft;
  readonly proposing: Proposing;
  readonly notices: ReactNode;
  /** Goes beneath the grid. */
  readonly children: ReactNode;
  readonly onSampling: () => void;
}

export function DataArea(props: DataAreaProps): ReactNode {
  const { data, draft, proposing, notices, children, onSampling } = props;
  const { result, profile } = data;
  const { column, values, tab } = useView();
  const preview = tab === 'data' ? proposing.preview : undefined;
  const [menu, setMenu] = useState<{ name: string; anchor: HTMLElement }>();
  const filteredColumn = values.length > 0 ? column : undefined;

  useEffect(() => {
    if (proposing.preview) changeView({ tab: 'data' }, { replace: true });
  }, [proposing.preview]);

  const base = useMemo(() => result && tableOf(result), [result]);
  const table = useMemo(() => {
    if (preview) return previewTable(preview, base?.columns ?? []);
    return base && filteredColumn !== undefined ? filtered(base, filteredColumn, values) : base;
  }, [base, preview, filteredColumn, values]);

  const showProfile = (name: string): void => {
    if (draft.form) draft.close();
    if (name !== column) changeView({ column: name, values: [] });
  };
  const act = (action: ColumnAction, name: string): void => {
    const form = {
      action,
      column: factsOf(name, base, profile),
      values: new Map<string, string>(),
    };
    if (action.fields) {
      draft.setForm(form);
      return;
    }
    draft.close();
    proposing.add(writeAction(action, form.column).directives);
  };

  const summary = (): ReactNode => {
    if (!table) return null;
    if (preview) return <PreviewSummary preview={preview} table={table} proposing={proposing} />;
    if (!result) return null;
    if (filteredColumn === undefined) return <SampleSummary result={result} onClick={onSampling} />;
    const facts = factsOf(filteredColumn, base, profile);
    return <FilterSummary column={facts} values={values} table={table} onAdd={proposing.add} />;
  };

  const isBusy = data.isLoading || proposing.isLoading;
  return (
    <>
      <div className="data-area">
        <div className={classes('data-bar', isBusy && 'busy')}>
          <DataTabs result={result} selected={tab} />
          {summary()}
        </div>
        {notices}
        <div className="data-view" role="tabpanel" aria-label={`The ${tab} tab`} aria-busy={isBusy}>
          {!table && data.isUnread && (
            <Empty icon={FileArchive} title="This file is not text">
              It has rows only after the step that reads it.
            </Empty>
          )}
          {!table && !data.isUnread && data.error === undefined && (
            <Loading>Reading the data…</Loading>
          )}
          {result && tab === 'rejected' && <RejectedRows result={result} trace={data.trace} />}
          {table && table.columns.length > 0 && tab === 'data' && (
            <DataGrid
              table={table}
              profile={profile}
              selected={column}
              onSelect={showProfile}
              onMenu={(name, anchor) => setMenu({ name, anchor })}
            />
          )}
          {table && (table.rows.length === 0 || table.columns.length === 0) && tab === 'data' && (
            <Empty icon={Rows3} title={table.rows.length === 0 ? 'No rows' : 'No columns'}>
              Nothing of the sample is left to show here.
            </Empty>
          )}
        </div>
        {children}
      </div>
      {draft.form && (
        <ActionPanel
          key={`${draft.form.action.label} ${draft.form.column.name}`}
          form={draft.form}
          proposing={proposing}
          onChange={draft.setForm}
          onClose={draft.close}
        />
      )}
      {!draft.form && column !== undefined && (
        <ProfilePanel
          name={column}
          profile={profile}
          table={base}
          chosen={values}
          onChoose={(chosen) => changeView({ values: chosen, tab: 'data' })}
          onClose={() => changeView({ column: undefined, values: [] })}
        />
      )}
      {menu && (
        <ColumnMenu
          {...menu}
          onAction={(action) => act(action, menu.name)}
          onProfile={() => showProfile(menu.name)}
          onClose={() => setMenu(undefined)}
        />
      )}
    </>
  );
}
