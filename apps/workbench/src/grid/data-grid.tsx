import './grid.css';

import type { ColDef, GridApi, RowClassRules } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';

import { STYLE_NONCE } from '../shell/nonce';
import { useShortcuts } from '../state/use-shortcuts';
import { type ColumnControls, GridContext } from './grid-context';
import { columnDefinitions, columnId, GRID_MODULES, GRID_THEME } from './grid-setup';
import type { Table, TableRow } from './table';

const EVERY_COLUMN: ColDef<TableRow> = {
  sortable: false,
  suppressMovable: true,
  cellDataType: false,
};

const ROW_CLASSES: RowClassRules<TableRow> = {
  'is-removed': ({ data }) => data?.removal !== undefined,
};

/** Tab leaves the grid, which would otherwise be a million stops. */
const leaveGrid = (): false => false;

interface DataGridProps extends ColumnControls {
  readonly table: Table;
}

export function DataGrid({ table, ...controls }: DataGridProps): ReactNode {
  const [api, setApi] = useState<GridApi<TableRow>>();
  const [draggedWidths] = useState(() => new Map<string, number>());
  const columns = useMemo(() => columnDefinitions(table, draggedWidths), [table, draggedWidths]);
  const rows = useMemo(() => [...table.rows], [table]);

  const affected = table.columns.findLast(({ mark }) => mark !== undefined)?.name;
  const inView = affected ?? table.columns.find(({ name }) => name === controls.selected)?.name;
  useEffect(() => {
    if (inView !== undefined) api?.ensureColumnVisible(columnId(inView));
  }, [api, inView]);

  const first = table.columns.at(0);
  useShortcuts([{ keys: 'g', run: () => first && api?.setFocusedHeader(columnId(first.name)) }]);

  // The focus would leave the page's controls with a column that a step drops.
  const actedOn = useRef<{ name: string; index: number }>(undefined);
  useEffect(() => {
    const { name, index = 0 } = actedOn.current ?? {};
    if (name === undefined || table.columns.some((column) => column.name === name)) return;
    actedOn.current = undefined;
    const neighbour = table.columns.at(index) ?? table.columns.at(-1);
    requestAnimationFrame(() => {
      const isLost = document.activeElement?.matches('body, .data-grid *');
      if (neighbour && isLost) api?.setFocusedHeader(columnId(neighbour.name));
    });
  }, [api, table]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const cell = (event.target as Element).closest<HTMLElement>('[col-id]');
    const column = table.columns.find(
      ({ name }) => columnId(name) === cell?.getAttribute('col-id'),
    );
    if (!cell || !column || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    actedOn.current = { name: column.name, index: table.columns.indexOf(column) };
    if (event.key === ' ') controls.onSelect(column.name);
    else controls.onMenu(column.name, cell);
  };

  return (
    <GridContext value={controls}>
      <div className="data-grid" onKeyDownCapture={onKeyDown}>
        <AgGridReact<TableRow>
          modules={GRID_MODULES}
          theme={GRID_THEME}
          styleNonce={STYLE_NONCE}
          columnDefs={columns}
          defaultColDef={EVERY_COLUMN}
          rowData={rows}
          rowClassRules={ROW_CLASSES}
          rowHeight={28}
          headerHeight={88}
          rowBuffer={4}
          animateRows={false}
          tooltipShowDelay={400}
          enableCellTextSelection
          suppressNoRowsOverlay
          suppressScrollOnNewData
          tabToNextCell={leaveGrid}
          tabToNextHeader={leaveGrid}
          onColumnResized={({ source, column }) => {
            if (source !== 'uiColumnResized' || !column) return;
            draggedWidths.set(column.getColId(), column.getActualWidth());
          }}
          onGridReady={(event) => setApi(event.api)}
        />
      </div>
    </GridContext>
  );
}
